/* Contrast, inversion, sleep and scrolling. */
#include "bus.h"

static glcd_status command(glcd_display *display, uint8_t byte)
{
    glcd_send_command(display, byte);
    return glcd_report(display);
}

glcd_status glcd_set_contrast(glcd_display *display, uint8_t contrast)
{
    uint8_t controller = GLCD_PANEL(display, controller);
    uint8_t bytes[3];
    if (controller == GLCD_KS0108_) {
        return GLCD_ERROR_UNSUPPORTED;
    }
    if (controller == GLCD_PCD8544_) {
        /* Choosing a command set also says whether to be powered down. */
        uint8_t basic_set = display->asleep ? 0x24 : 0x20;
        bytes[0] = basic_set | 1;
        bytes[1] = 0x80 | glcd_min(contrast, 90);
        bytes[2] = basic_set;
        glcd_send_commands(display, bytes, 3);
    } else {
        bytes[0] = 0x81;
        bytes[1] = controller == GLCD_ST7565R_ ? glcd_min(contrast, 63) : contrast;
        glcd_send_commands(display, bytes, 2);
    }
    return glcd_report(display);
}

glcd_status glcd_set_inverted(glcd_display *display, bool inverted)
{
    uint8_t controller = GLCD_PANEL(display, controller);
    if (controller == GLCD_KS0108_) {
        return GLCD_ERROR_UNSUPPORTED;
    }
    uint8_t normal = controller == GLCD_PCD8544_ ? 0x0C : 0xA6;
    return command(display, inverted ? normal | 1 : normal);
}

glcd_status glcd_set_sleep(glcd_display *display, bool asleep)
{
    uint8_t controller = GLCD_PANEL(display, controller);
    display->asleep = asleep;
    if (controller == GLCD_PCD8544_) {
        return command(display, asleep ? 0x24 : 0x20);
    }
    if (asleep) {
        glcd_send_command(display, 0xAE);
    }
    if (controller == GLCD_ST7565R_) {
        /* "All pixels on", while the display is off, is its power saving. */
        glcd_send_command(display, asleep ? 0xA5 : 0xA4);
    } else if (controller == GLCD_SSD1306_) {
        glcd_send_command(display, 0x8D); /* the charge pump */
        glcd_send_command(display, asleep ? 0x10 : 0x14);
    }
    return asleep ? glcd_report(display) : command(display, 0xAF);
}

glcd_status glcd_set_start_line(glcd_display *display, uint8_t line)
{
    if (GLCD_PANEL(display, controller) == GLCD_PCD8544_) {
        return GLCD_ERROR_UNSUPPORTED;
    }
    if (display->turn && display->turn->quarters == 2) {
        line = (uint8_t)-line;
    }
    return command(display, (uint8_t)(0x40 | ((line + GLCD_PANEL(display, start_line)) & 63)));
}
