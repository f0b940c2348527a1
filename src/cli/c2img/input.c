#include "cli/c2img/input.h"

#include <stdlib.h>
#include <string.h>

#include "support/extension.h"
#include "support/file.h"
#include "support/memory.h"
#include "support/spelling.h"
#include "support/text.h"

static bool is_image_file(const struct buffer *content)
{
    static const char *const signatures[] = {"\x89PNG", "GIF8", "\xFF\xD8\xFF\xE0",
                                             "\xFF\xD8\xFF\xE1"};
    for (size_t i = 0; i < COUNT_OF(signatures); i++) {
        if (content->size > 4 && memcmp(content->bytes, signatures[i], 4) == 0) {
            return true;
        }
    }
    const uint8_t *bytes = content->bytes;
    return content->size > 6 && memcmp(bytes, "BM", 2) == 0 &&
           (size_t)(bytes[2] | bytes[3] << 8 | bytes[4] << 16) == content->size % (1 << 24);
}

/* Pixels may happen to decode as text, but then little of it is ASCII. */
static bool is_mostly_ascii(const struct buffer *text)
{
    size_t count = 0;
    for (size_t i = 0; i < text->size; i++) {
        count += text->bytes[i] < 0x7F;
    }
    return 4 * count >= 3 * text->size;
}

static bool is_one_picture(size_t size, const struct known *given)
{
    return given->width > 0 && (size == layout_size(LAYOUT_PAGES, given->width, given->height) ||
                                size == layout_size(LAYOUT_ROWS, given->width, given->height));
}

static bool parse(struct input *input, const char *path, bool *is_binary, struct diag *diag)
{
    const struct buffer *content = &input->content;
    if (path_has_extension(path, "c h cpp hpp ino xbm txt")) {
        return csource_read(content->bytes, content->size, &input->source, diag);
    }
    struct buffer text = {0};
    *is_binary =
        path_has_extension(path, "bin") ||
        !text_decode(content->bytes, content->size, TEXT_LATIN1_FALLBACK, &text, &(struct diag){0});
    bool ok = *is_binary || csource_parse(buffer_text(&text), &input->source, diag);
    *is_binary |= input->source.array_count == 0 && !is_mostly_ascii(&text);
    buffer_free(&text);
    return ok;
}

static bool refuse_name(const struct csource *source, const char *name, struct diag *diag)
{
    const char **names = allocate(source->array_count + 1, sizeof *names);
    for (size_t i = 0; i < source->array_count; i++) {
        names[i] = source->arrays[i].name;
    }
    const char *nearest = spelling_nearest(name, names);
    struct buffer hint = {0};
    if (nearest && *nearest) {
        buffer_printf(&hint, "did you mean '%s'? ", nearest);
    }
    buffer_add_text(&hint, "--list shows the arrays");
    diag_report_error(diag, buffer_text(&hint), "there is no array named '%s'", name);
    buffer_free(&hint);
    free((void *)names);
    return false;
}

bool input_read(struct input *input, const char *path, const char *name, const struct known *given,
                struct diag *diag)
{
    bool is_binary = false;
    if (!file_read(path, &input->content, diag) || !csource_check_size(input->content.size, diag) ||
        !parse(input, path, &is_binary, diag)) {
        return false;
    }
    if (input->content.size == 0) {
        return diag_error(diag, "give C source, numbers or a .bin file", "the file is empty");
    }
    if (is_image_file(&input->content)) {
        return diag_error(diag, "glcd-img2c turns it into an array",
                          "this is an image file already");
    }
    const struct csource *source = &input->source;
    input->arrays = allocate(source->array_count + 1, sizeof(const struct c_array *));
    if (name) {
        input->arrays[input->count++] = csource_array(source, name);
        return input->arrays[0] || refuse_name(source, name, diag);
    }
    input->count =
        is_binary || (source->array_count == 0 && is_one_picture(input->content.size, given));
    for (size_t i = 0; i < source->array_count; i++) {
        if (recover_is_candidate(source, &source->arrays[i])) {
            input->arrays[input->count++] = &source->arrays[i];
        }
    }
    return input->count > 0 ||
           diag_error(diag, "if this header only declares the array, give the .c file that has it",
                      "there is no array of numbers in it");
}

void input_free(struct input *input)
{
    buffer_free(&input->content);
    csource_free(&input->source);
    free((void *)input->arrays);
}

bool input_recover(const struct input *input, size_t index, const struct known *given,
                   struct recovery *recovery, struct diag *diag)
{
    const struct c_array *array = input->arrays[index];
    return array ? recover_array(&input->source, array, given, recovery, diag)
                 : recover_bytes(input->content.bytes, input->content.size, given, recovery, diag);
}

const char *input_name(const struct input *input, size_t index)
{
    return input->arrays[index] ? input->arrays[index]->name : "";
}
