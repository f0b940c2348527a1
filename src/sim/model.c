/* A model's life, and what it has to report. */
#include "sim/model.h"

#include <stdarg.h>
#include <stdlib.h>

static const struct controller *const controllers[] = {
    [GLCD_SIM_PCD8544] = &glcd_model_pcd8544, [GLCD_SIM_KS0108] = &glcd_model_ks0108,
    [GLCD_SIM_SSD1306] = &glcd_model_ssd1306, [GLCD_SIM_SH1106] = &glcd_model_sh1106,
    [GLCD_SIM_ST7565R] = &glcd_model_st7565r,
};

static void keep_first(const glcd_sim *sim, char *message, const char *format, va_list arguments)
{
    if (message[0] == '\0') {
        int used = snprintf(message, MESSAGE_SIZE, "%s: ", sim->controller->name);
        vsnprintf(message + used, (size_t)(MESSAGE_SIZE - used), format, arguments);
    }
}

void glcd_model_error(glcd_sim *sim, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    keep_first(sim, sim->error, format, arguments);
    va_end(arguments);
}

void glcd_model_warn(glcd_sim *sim, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    keep_first(sim, sim->warning, format, arguments);
    va_end(arguments);
}

/* 0 if the glass does not fit the controller. */
static int chips_needed(const glcd_sim_module *module, const struct controller *controller)
{
    if (module->width < 1 || module->width > MAX_WIDTH || module->height < 1 ||
        module->height > MAX_HEIGHT) {
        return 0;
    }
    if (module->controller == GLCD_SIM_KS0108) {
        int chips = (module->width + 63) / 64 * ((module->height + 63) / 64);
        return chips <= MAX_CHIPS && module->column_offset == 0 ? chips : 0;
    }
    return module->column_offset >= 0 &&
           module->column_offset <= controller->columns - module->width &&
           module->height <= controller->pages * 8 && module->height <= RAM_ROWS;
}

static bool accept_module(glcd_sim *sim, const glcd_sim_module *module)
{
    if ((size_t)module->controller >= sizeof controllers / sizeof controllers[0]) {
        snprintf(sim->error, MESSAGE_SIZE, "there is no controller %d", (int)module->controller);
        return false;
    }
    sim->controller = controllers[module->controller];
    if (chips_needed(module, sim->controller) == 0) {
        glcd_model_error(sim, "cannot drive a glass of %dx%d from column %d", module->width,
                         module->height, module->column_offset);
    } else if (module->start_line < 0 || module->start_line >= RAM_ROWS) {
        glcd_model_error(sim, "the module's start line is %d, not 0 to 63", module->start_line);
    } else if ((unsigned)sim->bus > GLCD_SIM_PARALLEL ||
               !(sim->controller->buses & 1U << sim->bus)) {
        glcd_model_error(sim, "has no such bus; try %s",
                         module->controller == GLCD_SIM_KS0108 ? "GLCD_SIM_PARALLEL"
                                                               : "GLCD_SIM_SPI");
    }
    return sim->error[0] == '\0';
}

static void fill_ram(glcd_sim *sim, uint32_t seed, bool written)
{
    for (int chip = 0; chip < sim->chip_count; chip++) {
        for (int page = 0; page < MAX_PAGES; page++) {
            for (int column = 0; column < MAX_COLUMNS; column++) {
                seed = seed * 1664525 + 1013904223;
                sim->chips[chip].ram[page][column] =
                    (struct cell){(uint8_t)(seed >> 24), written ? WRITTEN : NEVER_WRITTEN};
            }
        }
    }
}

glcd_sim *glcd_sim_new(const glcd_sim_module *module, glcd_sim_bus bus)
{
    glcd_sim *sim = calloc(1, sizeof *sim);
    if (sim == NULL) {
        return NULL;
    }
    sim->bus = bus;
    sim->controller = &glcd_model_pcd8544;
    sim->bytes_to_failure = -1;
    sim->wires.now = 1000000; /* the pins have been at rest since time 0 */
    if (accept_module(sim, module)) {
        sim->module = *module;
        sim->chip_count = chips_needed(module, sim->controller);
    }
    if (sim->module.i2c_address == 0) {
        sim->module.i2c_address = 0x3C;
    }
    for (int chip = 0; chip < MAX_CHIPS; chip++) {
        sim->chips[chip].sim = sim;
    }
    sim->port = glcd_model_port(sim);
    fill_ram(sim, 0, false);
    glcd_sim_reset(sim);
    return sim;
}

void glcd_sim_free(glcd_sim *sim)
{
    free(sim);
}

void glcd_sim_reset(glcd_sim *sim)
{
    for (int chip = 0; chip < sim->chip_count; chip++) {
        glcd_model_reset(&sim->chips[chip]);
    }
}

void glcd_sim_fill_noise(glcd_sim *sim, uint32_t seed)
{
    fill_ram(sim, seed, true);
}

void glcd_sim_fail_after(glcd_sim *sim, long bytes)
{
    sim->bytes_to_failure = bytes;
}

bool glcd_model_carry(glcd_sim *sim, unsigned long *counter)
{
    if (sim->bytes_to_failure == 0) {
        return false;
    }
    if (sim->bytes_to_failure > 0) {
        sim->bytes_to_failure--;
    }
    ++*counter;
    return true;
}

const char *glcd_sim_error(const glcd_sim *sim)
{
    if (sim->error[0] != '\0') {
        return sim->error;
    }
    /* Judged only now, because rewriting it with the display on is the usual way. */
    if (glcd_model_shows_scrolled_ram(sim)) {
        return "SSD1306: the glass shows RAM that a scroll has moved; rewrite it after 2E";
    }
    return NULL;
}

const char *glcd_sim_warning(const glcd_sim *sim)
{
    return sim->warning[0] != '\0' ? sim->warning : NULL;
}

glcd_sim_state glcd_sim_get_state(const glcd_sim *sim)
{
    const struct registers *first = &sim->chips[0].reg;
    glcd_sim_state state = {
        .width = sim->module.width,
        .height = sim->module.height,
        .on = sim->chip_count > 0,
        .inverted = first->view.inverted,
        .contrast = first->contrast,
        .start_line = first->view.start_line,
        .command_bytes = sim->command_bytes,
        .data_bytes = sim->data_bytes,
        .read_bytes = sim->read_bytes,
    };
    for (int chip = 0; chip < sim->chip_count; chip++) {
        const struct view *view = &sim->chips[chip].reg.view;
        state.on = state.on && view->on && view->powered;
    }
    return state;
}
