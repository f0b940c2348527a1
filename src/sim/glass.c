/* From RAM to the pixels on the glass. */
#include "sim/model.h"

/* The bit of RAM that drives a pixel. */
struct source {
    const struct chip *chip;
    int segment;
    int row; /* negative if the pixel is not driven */
};

static int wrap_row(int row)
{
    return (row % RAM_ROWS + RAM_ROWS) % RAM_ROWS;
}

static int row_shown_at(const glcd_sim_module *module, const struct view *view, int y)
{
    int upright_row = y - module->start_line;
    int line = module->mirror_y ? module->height - 1 - upright_row : upright_row;
    /* The ST7565R has no multiplex setting: it scans the rows that its glass has. */
    int rows = module->controller == GLCD_SIM_ST7565R ? module->height : view->scanned_rows;
    int scanned = wrap_row((view->reversed_rows ? rows - 1 - line : line) + view->row_offset);
    return scanned < view->scanned_rows ? wrap_row(scanned + view->start_line) : -1;
}

static struct source source_of(const glcd_sim *sim, int x, int y)
{
    const glcd_sim_module *module = &sim->module;
    struct source source = {sim->chips, x, y};
    if (module->controller == GLCD_SIM_KS0108) {
        source.chip += y / 64 * ((module->width + 63) / 64) + x / 64;
        source.segment = x % 64;
        source.row = wrap_row(y + source.chip->reg.view.start_line);
    } else if (module->controller != GLCD_SIM_PCD8544) {
        int column = x + module->column_offset;
        source.segment = module->mirror_x ? sim->controller->columns - 1 - column : column;
        source.row = row_shown_at(module, &source.chip->reg.view, y);
    }
    if (!source.chip->reg.view.on || !source.chip->reg.view.powered) {
        source.row = -1;
    }
    return source;
}

static const struct cell *cell_of(struct source source)
{
    return &source.chip->ram[source.row / 8][source.segment];
}

bool glcd_sim_pixel(const glcd_sim *sim, int x, int y)
{
    if (x < 0 || x >= sim->module.width || y < 0 || y >= sim->module.height) {
        return false;
    }
    struct source source = source_of(sim, x, y);
    if (source.row < 0) {
        return false;
    }
    const struct view *view = &source.chip->reg.view;
    return view->all_on || (cell_of(source)->bits >> source.row % 8 & 1) != view->inverted;
}

/* Finds the first pixel that shows RAM in the given state. */
static bool find_shown(const glcd_sim *sim, unsigned state, int *x, int *y)
{
    for (*y = 0; *y < sim->module.height; ++*y) {
        for (*x = 0; *x < sim->module.width; ++*x) {
            struct source source = source_of(sim, *x, *y);
            if (source.row >= 0 && !source.chip->reg.view.all_on &&
                cell_of(source)->state == state) {
                return true;
            }
        }
    }
    return false;
}

void glcd_model_check_glass(glcd_sim *sim)
{
    const struct view *view = &sim->chips[0].reg.view;
    int bonded_pins = sim->module.sequential_com ? 0x02 : 0x12;
    if (view->on && view->com_pins != 0 && view->com_pins != bonded_pins) {
        glcd_model_error(sim,
                         "the display is on with DA %02X, which jumbles the rows of this "
                         "glass; send DA %02X",
                         view->com_pins, bonded_pins);
    }
    int x = 0;
    int y = 0;
    if (sim->error[0] == '\0' && find_shown(sim, NEVER_WRITTEN, &x, &y)) {
        glcd_model_error(sim,
                         "RAM that was never written shows at x = %d, y = %d; "
                         "clear RAM before it is shown",
                         x, y);
    }
}

bool glcd_model_shows_scrolled_ram(const glcd_sim *sim)
{
    int x = 0;
    int y = 0;
    return sim->chips[0].reg.scroll.set_up && find_shown(sim, SCROLLED, &x, &y);
}
