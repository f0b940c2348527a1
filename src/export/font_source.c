#include "export/font_source.h"

struct c_source font_source_start(const struct font *font, const struct font_output *output)
{
    struct c_source c = {.split = output->source != NULL};
    c_source_summary(&c, "%s", output->origin);
    if (font->family) {
        c_source_summary(&c, "Family: %s", font->family);
    }
    if (font->copyright) {
        c_source_summary(&c, "Notice: %s", font->copyright);
    }
    return c;
}
