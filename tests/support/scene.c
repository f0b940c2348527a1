#include "support/scene.h"

static void draw_geometry(glcd_display *display, const struct shape *shape)
{
    const int16_t *v = shape->values;
    glcd_mode mode = shape->mode;
    bool filled = shape->filled;
    switch (shape->kind) {
    case SHAPE_PIXEL:
        glcd_draw_pixel(display, v[0], v[1], mode);
        break;
    case SHAPE_LINE:
        glcd_draw_line(display, v[0], v[1], v[2], v[3], mode);
        break;
    case SHAPE_RECT:
        (filled ? glcd_fill_rect : glcd_draw_rect)(display, v[0], v[1], v[2], v[3], mode);
        break;
    case SHAPE_ROUNDED_RECT:
        (filled ? glcd_fill_rounded_rect : glcd_draw_rounded_rect)(display, v[0], v[1], v[2], v[3],
                                                                   (uint8_t)v[4], mode);
        break;
    case SHAPE_CIRCLE:
        (filled ? glcd_fill_circle : glcd_draw_circle)(display, v[0], v[1], (uint8_t)v[2], mode);
        break;
    case SHAPE_ELLIPSE:
        (filled ? glcd_fill_ellipse : glcd_draw_ellipse)(display, v[0], v[1], (uint8_t)v[2],
                                                         (uint8_t)v[3], mode);
        break;
    case SHAPE_ARC:
        glcd_draw_arc(display, v[0], v[1], (uint8_t)v[2], v[3], v[4], mode);
        break;
    case SHAPE_TRIANGLE:
        (filled ? glcd_fill_triangle : glcd_draw_triangle)(display, v[0], v[1], v[2], v[3], v[4],
                                                           v[5], mode);
        break;
    case SHAPE_NEEDLE:
        glcd_draw_needle(display, v[0], v[1], (uint8_t)v[2], (uint8_t)v[3], v[4], mode);
        break;
    case SHAPE_HBAR:
        glcd_draw_hbar(display, v[0], v[1], v[2], v[3], v[4], mode);
        break;
    default:
        glcd_draw_vbar(display, v[0], v[1], v[2], v[3], v[4], mode);
        break;
    }
}

static void draw_image(glcd_display *display, const struct shape *shape)
{
    const int16_t *v = shape->values;
    int16_t width = (int16_t)shape->sprite->frames[0].ink.width;
    int16_t height = (int16_t)shape->sprite->frames[0].ink.height;
    if (shape->kind == SHAPE_IMAGE) {
        glcd_draw_image(display, v[0], v[1], width, height, shape->asset, shape->mode);
    } else {
        glcd_draw_image_part(display, v[0], v[1], v[2], v[3], shape->asset, width, v[4], v[5],
                             shape->mode);
    }
}

void shape_set_style(glcd_display *display, const struct shape *shape)
{
    const int16_t *v = shape->values;
    glcd_set_text_anchor(display, (uint8_t)v[2]);
    /* The scale may be set before the font or after it. */
    glcd_set_text_scale(display, (uint8_t)(v[1] % 3 ? v[3] : 2));
    /* A cell font is drawn by different code for each call that can choose it. */
    if (v[0] % 2 || glcd_set_cell_font(display, shape->asset) != GLCD_OK) {
        glcd_set_compressed_font(display, shape->asset);
    }
    if (v[1] % 3 == 0) {
        glcd_set_text_scale(display, (uint8_t)v[3]);
    }
}

const char *shape_draw_wrapped(glcd_display *display, const struct shape *shape)
{
    const struct rect *box = &shape->clip;
    shape_set_style(display, shape);
    return glcd_draw_wrapped(display, (int16_t)box->x, (int16_t)box->y, (int16_t)box->width,
                             (int16_t)box->height, shape->text, shape->mode);
}

void shape_draw(glcd_display *display, const struct shape *shape)
{
    const int16_t *v = shape->values;
    if (shape->clipped) {
        glcd_set_clip(display, (int16_t)shape->clip.x, (int16_t)shape->clip.y,
                      (int16_t)shape->clip.width, (int16_t)shape->clip.height);
    }
    switch (shape->kind) {
    case SHAPE_IMAGE:
    case SHAPE_IMAGE_PART:
        draw_image(display, shape);
        break;
    case SHAPE_SPRITE:
        glcd_draw_compressed_sprite(display, v[0], v[1], shape->asset, (uint16_t)v[2], shape->mode);
        break;
    case SHAPE_TEXT:
        shape_set_style(display, shape);
        glcd_draw_text(display, v[0], v[1], shape->text, shape->mode);
        break;
    case SHAPE_CLEAR:
        glcd_clear(display);
        break;
    default:
        draw_geometry(display, shape);
        break;
    }
    glcd_reset_clip(display);
}

void scene_draw(glcd_display *display, void *scene)
{
    const struct scene *shapes = scene;
    for (size_t i = 0; i < shapes->count; i++) {
        shape_draw(display, &shapes->shapes[i]);
    }
}
