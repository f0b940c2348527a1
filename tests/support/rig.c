#include "support/rig.h"

#include <stdlib.h>

#include "support/art.h"
#include "support/memory.h"
#include "support/test.h"

static glcd_port wire_up(struct rig *rig, const struct rig_plan *plan)
{
    bool reads = plan->surface == SURFACE_READ_BACK;
    if (plan->module->controller != GLCD_SIM_KS0108) {
        rig->sim = glcd_sim_new(plan->module, reads ? GLCD_SIM_PARALLEL : GLCD_SIM_SPI);
        return *glcd_sim_port(rig->sim);
    }
    glcd_port port;
    rig->sim = glcd_sim_new(plan->module, GLCD_SIM_PARALLEL);
    glcd_ks0108_port(&port, &rig->chips, glcd_sim_ks0108_bus(rig->sim));
    port.read_data = reads ? port.read_data : NULL;
    return port;
}

static glcd_status init_surface(struct rig *rig, const struct rig_plan *plan, const glcd_port *port)
{
    if (plan->surface == SURFACE_READ_BACK || plan->surface == SURFACE_WRITE_ONLY) {
        return glcd_init_direct(&rig->display, plan->panel, port);
    }
    int width = plan->degrees % 180 ? plan->module->height : plan->module->width;
    int height = plan->degrees % 180 ? plan->module->width : plan->module->height;
    bool is_frame = plan->surface == SURFACE_FRAME;
    size_t size = is_frame ? (size_t)GLCD_FRAME_SIZE(width, height) : plan->strip_size;
    rig->buffer = memset(allocate(size, 1), 0xA5, size);
    return (is_frame ? glcd_init_frame : glcd_init_strip)(&rig->display, plan->panel, port,
                                                          rig->buffer, size);
}

void rig_open(struct rig *rig, struct rig_plan plan)
{
    if (!plan.panel) {
        plan.panel = &glcd_ssd1306_128x64;
        plan.module = &glcd_sim_ssd1306_128x64;
    }
    plan.strip_size = plan.strip_size ? plan.strip_size : 128;
    *rig = (struct rig){.degrees = plan.degrees};
    memset(&rig->display, 0xA5, sizeof rig->display);
    glcd_port port = wire_up(rig, &plan);
    ck_assert_int_eq(init_surface(rig, &plan, &port), GLCD_OK);
    if (plan.degrees) {
        ck_assert_int_eq(glcd_set_rotation(&rig->display, (int16_t)plan.degrees), GLCD_OK);
        ck_assert_int_eq(glcd_flush(&rig->display), GLCD_OK);
    }
    rig_count_data(rig);
}

void rig_close(struct rig *rig)
{
    ck_assert_pstr_eq(glcd_sim_error(rig->sim), NULL);
    glcd_sim_free(rig->sim);
    free(rig->buffer);
    buffer_free(&rig->background);
}

void rig_set_background(struct rig *rig, const struct bitmap *background)
{
    buffer_free(&rig->background);
    bitmap_add_pages(&rig->background, background);
    glcd_set_background(&rig->display, rig->background.bytes);
}

void rig_to_glass(const struct rig *rig, int *x, int *y)
{
    int width = glcd_width(&rig->display);
    int height = glcd_height(&rig->display);
    for (int turned = 0; turned < rig->degrees; turned += 90) {
        int column = (turned % 180 ? width : height) - 1 - *y;
        *y = *x;
        *x = column;
    }
}

struct bitmap rig_screen(const struct rig *rig)
{
    struct bitmap screen = bitmap_new(glcd_width(&rig->display), glcd_height(&rig->display));
    for (int i = 0; i < screen.width * screen.height; i++) {
        int x = i % screen.width;
        int y = i / screen.width;
        rig_to_glass(rig, &x, &y);
        screen.pixels[i] = glcd_sim_pixel(rig->sim, x, y);
    }
    return screen;
}

unsigned long rig_count_data(struct rig *rig)
{
    unsigned long before = rig->counted;
    rig->counted = glcd_sim_get_state(rig->sim).data_bytes;
    return rig->counted - before;
}

void assert_screen_at(const struct rig *rig, const struct bitmap *expected, const char *file,
                      int line)
{
    struct bitmap screen = rig_screen(rig);
    if (!bitmap_equal(&screen, expected)) {
        char *art = art_from_bitmap(expected);
        assert_art_at(&screen, art, file, line);
        free(art);
    }
    bitmap_free(&screen);
}

void assert_corner_at(const struct rig *rig, const char *art, const char *file, int line)
{
    struct bitmap corner = art_to_bitmap(art);
    struct bitmap expected = bitmap_crop(
        &corner, (struct rect){0, 0, glcd_width(&rig->display), glcd_height(&rig->display)});
    assert_screen_at(rig, &expected, file, line);
    bitmap_free(&corner);
    bitmap_free(&expected);
}
