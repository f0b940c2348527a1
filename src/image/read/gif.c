/* GIF animations, composed as browsers do: the ground is clear, whatever colour the file names. */
#include "image/read/readers.h"

#include <stdlib.h>
#include <string.h>

#include <gif_lib.h>

#include "support/memory.h"
#include "support/min_max.h"

struct gif_reader {
    const struct buffer *file;
    struct intake *intake;
    size_t position;
    bool ran_out;
    GifFileType *gif;
    GraphicsControlBlock control; /* for the next frame */

    struct source_info info;
    int64_t coded_pixels;
    struct picture canvas;
};

static const GraphicsControlBlock no_control = {.TransparentColor = NO_TRANSPARENT_COLOR};

static int fetch(GifFileType *gif, GifByteType *bytes, int count)
{
    struct gif_reader *reader = gif->UserData;
    if ((size_t)count > reader->file->size - reader->position) {
        reader->ran_out = true;
        return 0;
    }
    memcpy(bytes, reader->file->bytes + reader->position, (size_t)count);
    reader->position += (size_t)count;
    return count;
}

static bool refuse(struct gif_reader *reader, int error)
{
    const char *cause = GifErrorString(error);
    return reader->ran_out ? intake_cut_short(reader->intake, "GIF")
                           : intake_damaged(reader->intake, "GIF", cause ? cause : "it is damaged");
}

static bool check(struct gif_reader *reader, int status)
{
    return status == GIF_OK || refuse(reader, reader->gif->Error);
}

static bool read_extension(struct gif_reader *reader)
{
    int kind;
    GifByteType *block;
    bool ok = check(reader, DGifGetExtension(reader->gif, &kind, &block));
    if (ok && block && kind == GRAPHICS_EXT_FUNC_CODE) {
        DGifExtensionToGCB(block[0], block + 1, &reader->control);
    }
    while (ok && block) {
        ok = check(reader, DGifGetExtensionNext(reader->gif, &block));
    }
    return ok;
}

/* Goes through the whole file, and calls `take_frame` after each frame's header. */
static bool walk(struct gif_reader *reader, bool (*take_frame)(struct gif_reader *))
{
    int error = 0;
    reader->position = 0;
    reader->control = no_control;
    reader->gif = DGifOpen(reader, fetch, &error);
    if (!reader->gif) {
        return refuse(reader, error);
    }
    bool ok = true;
    GifRecordType record = UNDEFINED_RECORD_TYPE;
    while (ok && record != TERMINATE_RECORD_TYPE) {
        ok = check(reader, DGifGetRecordType(reader->gif, &record));
        if (ok && record == EXTENSION_RECORD_TYPE) {
            ok = read_extension(reader);
        } else if (ok && record == IMAGE_DESC_RECORD_TYPE) {
            ok = check(reader, DGifGetImageHeader(reader->gif)) && take_frame(reader);
            reader->control = no_control;
        }
    }
    DGifCloseFile(reader->gif, &error);
    return ok;
}

/* The first pass unpacks nothing, so that a file over a limit is refused at once. */
static bool measure_frame(struct gif_reader *reader)
{
    const GifImageDesc *frame = &reader->gif->Image;
    if (reader->info.frame_count++ == 0) {
        reader->info.width = larger(reader->gif->SWidth, frame->Left + frame->Width);
        reader->info.height = larger(reader->gif->SHeight, frame->Top + frame->Height);
    }
    if (frame->Width == 0 || frame->Height == 0) {
        return intake_damaged(reader->intake, "GIF", "a frame has no pixels");
    }
    reader->coded_pixels += (int64_t)frame->Width * frame->Height;
    if (reader->coded_pixels > SOURCE_PIXEL_LIMIT) {
        return diag_error(reader->intake->diag, "make a smaller or shorter copy of it first",
                          "the frames are over the limit of %d million pixels for a file",
                          SOURCE_PIXEL_LIMIT / 1000000);
    }
    int code_size;
    GifByteType *block;
    bool ok = check(reader, DGifGetCode(reader->gif, &code_size, &block));
    while (ok && block) {
        ok = check(reader, DGifGetCodeNext(reader->gif, &block));
    }
    return ok;
}

/* Leaves the transparent index, and those that the palette lacks, clear. */
static void read_palette(const struct gif_reader *reader, struct pixel palette[256])
{
    const ColorMapObject *map = reader->gif->Image.ColorMap;
    map = map ? map : reader->gif->SColorMap;
    for (int i = 0; map && i < map->ColorCount; i++) {
        if (i != reader->control.TransparentColor) {
            GifColorType colour = map->Colors[i];
            palette[i] = pixel_from_colour(colour.Red, colour.Green, colour.Blue, 255);
        }
    }
}

static bool paint(struct gif_reader *reader, struct rect visible)
{
    static const struct pass {
        int first;
        int step;
    } plain[] = {{0, 1}, {0, 0}}, interlaced[] = {{0, 8}, {4, 8}, {2, 4}, {1, 2}, {0, 0}};

    const GifImageDesc *frame = &reader->gif->Image;
    struct pixel palette[256] = {0};
    read_palette(reader, palette);
    GifPixelType *line = allocate((size_t)frame->Width, sizeof *line);
    bool ok = true;
    for (const struct pass *pass = frame->Interlace ? interlaced : plain; pass->step; pass++) {
        for (int y = pass->first; ok && y < frame->Height; y += pass->step) {
            ok = check(reader, DGifGetLine(reader->gif, line, frame->Width));
            for (int x = 0; y < visible.height && x < visible.width; x++) {
                if (palette[line[x]].alpha) {
                    picture_row(&reader->canvas, visible.y + y)[visible.x + x] = palette[line[x]];
                }
            }
        }
    }
    free(line);
    return ok;
}

static bool draw_frame(struct gif_reader *reader)
{
    const GifImageDesc *frame = &reader->gif->Image;
    struct picture *canvas = &reader->canvas;
    struct rect visible = {.x = smaller(frame->Left, canvas->width),
                           .y = smaller(frame->Top, canvas->height)};
    visible.width = smaller(frame->Width, canvas->width - visible.x);
    visible.height = smaller(frame->Height, canvas->height - visible.y);

    /* What the frame's rectangle turns into after it has shown; empty if it stays. */
    struct picture after = {0};
    if (reader->control.DisposalMode == DISPOSE_BACKGROUND) {
        after = picture_new(visible.width, visible.height);
    } else if (reader->control.DisposalMode == DISPOSE_PREVIOUS) {
        after = picture_crop(canvas, visible);
    }
    bool ok = paint(reader, visible);
    reader->intake->delay_ms = reader->info.frame_count > 1 ? reader->control.DelayTime * 10 : 0;
    intake_add_picture(reader->intake, canvas);
    for (int y = 0; y < after.height; y++) {
        memcpy(picture_row(canvas, visible.y + y) + visible.x, picture_row(&after, y),
               (size_t)after.width * sizeof *after.pixels);
    }
    picture_free(&after);
    return ok;
}

bool read_gif(const struct buffer *file, struct intake *intake)
{
    struct gif_reader reader = {.file = file, .intake = intake, .info.held_as = "a GIF's frame"};
    if (!walk(&reader, measure_frame) || !intake_begin(intake, reader.info)) {
        return false;
    }
    reader.canvas = picture_new((int)reader.info.width, (int)reader.info.height);
    bool ok = walk(&reader, draw_frame);
    picture_free(&reader.canvas);
    return ok;
}
