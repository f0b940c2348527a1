/* AVR firmware that draws one script, reports the status, and halts. */
#include <avr/io.h>
#include <avr/sleep.h>

#include "firmware/player/script.h"
#include "support/scene.h"

static void send(volatile uint8_t *target, const uint8_t *bytes, uint8_t count)
{
    do {
        *target = *bytes++;
    } while (--count);
}

static bool send_commands(void *context, const uint8_t *bytes, uint8_t count)
{
    (void)context;
    send(&_SFR_MEM8(SCRIPT_COMMANDS), bytes, count);
    return true;
}

static bool send_data(void *context, const uint8_t *bytes, uint8_t count)
{
    (void)context;
    send(&_SFR_MEM8(SCRIPT_DATA), bytes, count);
    return true;
}

static bool read_data(void *context, uint8_t *bytes, uint8_t count)
{
    (void)context;
    (void)_SFR_MEM8(SCRIPT_DATA); /* the dummy read */
    do {
        *bytes++ = _SFR_MEM8(SCRIPT_DATA);
    } while (--count);
    return true;
}

static glcd_asset asset_at(const script_address address)
{
#ifdef __AVR_HAVE_ELPM__
    return (uint32_t)address[0] << 16 | address[1];
#else
    return (glcd_asset)address[1];
#endif
}

/* The result holds until the next call. */
static struct shape shape_of(const struct script_shape *from)
{
    static struct frame frame;
    static struct sprite image = {.frames = &frame};
    frame.ink.width = from->image_width;
    frame.ink.height = from->image_height;
    struct shape shape = {
        .kind = (enum shape_kind)from->kind,
        .mode = from->mode,
        .filled = from->filled,
        .clipped = from->clipped,
        .clip = {from->clip[0], from->clip[1], from->clip[2], from->clip[3]},
        .text = from->text,
        .sprite = &image,
        .asset = asset_at(from->asset),
    };
    for (uint8_t i = 0; i < 6; i++) {
        shape.values[i] = from->values[i];
    }
    return shape;
}

static glcd_field field;

static void draw_shapes(glcd_display *display, void *context)
{
    const struct script *script = context;
    for (uint8_t i = 0; i < script->count; i++) {
        struct shape shape = shape_of(&script->shapes[i]);
        if (script->action == SCRIPT_DRAW) {
            shape_draw(display, &shape);
        } else if (script->action == SCRIPT_WRAP) {
            shape_draw_wrapped(display, &shape);
        }
    }
    if (script->action == SCRIPT_UPDATE) {
        glcd_draw_field(display, &field);
    }
}

static glcd_status open_display(glcd_display *display, const struct script *script)
{
    static uint8_t buffer[GLCD_FRAME_SIZE(128, 64)];
    const glcd_panel *panel = script->small_panel ? &glcd_pcd8544_84x48 : &glcd_ssd1306_128x64;
    glcd_port port = {send_commands, send_data, script->can_read ? read_data : NULL, NULL};
    if (script->has_frame) {
        return glcd_init_frame(display, panel, &port, buffer, sizeof buffer);
    }
    if (script->strip_size) {
        return glcd_init_strip(display, panel, &port, buffer, script->strip_size);
    }
    return glcd_init_direct(display, panel, &port);
}

static glcd_status show(glcd_display *display, struct script *script)
{
    if (script->strip_size) {
        return glcd_render(display, draw_shapes, script);
    }
    /* With a flush in between, a frame has to find out what the shapes touch. */
    glcd_clear(display);
    glcd_status status = glcd_flush(display);
    draw_shapes(display, script);
    return status == GLCD_OK ? glcd_flush(display) : status;
}

static glcd_status show_and_update(glcd_display *display, struct script *script)
{
    struct shape shape = shape_of(&script->shapes[0]);
    shape_set_style(display, &shape);
    glcd_init_field(&field, display, shape.values[0], shape.values[1], script->shapes[1].text,
                    SCRIPT_TEXT_SIZE);
    glcd_status status = show(display, script);
    return status == GLCD_OK ? glcd_update_field(display, &field, shape.text, NULL, NULL) : status;
}

static glcd_status play(glcd_display *display, struct script *script)
{
    glcd_status status = open_display(display, script);
    if (status == GLCD_OK && script->degrees) {
        status = glcd_set_rotation(display, script->degrees);
    }
    if (status != GLCD_OK) {
        return status;
    }
    glcd_set_background(display, asset_at(script->background));
    return script->action == SCRIPT_UPDATE ? show_and_update(display, script)
                                           : show(display, script);
}

int main(void)
{
    static glcd_display display;
    static struct script script;

    memcpy_P(&script, (const void *)SCRIPT_AT, sizeof script);
    _SFR_MEM8(SCRIPT_STATUS) = play(&display, &script);
    sleep_mode();
}
