#include "cli/fontedit/document.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "cli/output.h"
#include "editor/editor.h"
#include "export/c_identifier.h"
#include "font/fit.h"
#include "import/read.h"
#include "import/text_art.h"
#include "support/file.h"
#include "support/memory.h"

static bool is_missing(const char *path)
{
    struct stat status;
    return strcmp(path, "-") != 0 && stat(path, &status) != 0 && errno == ENOENT;
}

static bool is_same_file(const char *a, const char *b)
{
    struct stat first;
    struct stat second;
    return stat(a, &first) == 0 && stat(b, &second) == 0 && first.st_dev == second.st_dev &&
           first.st_ino == second.st_ino;
}

static bool fit_ascii(struct face *face, int rows, struct font *font, struct diag *diag)
{
    uint32_t codes['~' - ' ' + 1];
    struct fit_request request = {.codes = codes, .rows = rows};
    for (uint32_t code = ' '; code <= '~'; code++) {
        if (face_glyph_index(face, code)) {
            codes[request.code_count++] = code;
        }
    }
    if (request.code_count == 0) {
        return diag_error(diag,
                          "choose characters first: glcd-fontgen FONT --range ... -o FILE.txt",
                          "the font has no ASCII characters");
    }
    bool ok = font_fit(face, &request, font, &(double){0}, diag);
    face_name_font(face, font);
    return ok;
}

static bool read_pixels(const struct buffer *content, const struct document_request *request,
                        struct font *font, struct diag *diag)
{
    if (!font_read(&(struct font_input){content->bytes, content->size, request->face}, font,
                   diag)) {
        return false;
    }
    if (request->rows && request->rows != font->height) {
        return diag_error(diag, "leave out the size to open it, or give a new font another name",
                          "this font has %d rows, not %d", font->height, request->rows);
    }
    return font->glyph_count > 0 || diag_error(diag, NULL, "the font has no glyphs");
}

static bool read_font(const struct buffer *content, const struct document_request *request,
                      struct font *font, struct diag *diag)
{
    struct face face = {0};
    struct face_settings settings = {.index = request->face};
    bool has_outlines =
        face_recognise(content->bytes, content->size) &&
        face_open(&face, content->bytes, content->size, &settings, &(struct diag){0}) &&
        FT_IS_SCALABLE(face.ft);
    bool ok = has_outlines
                  ? fit_ascii(&face, request->rows ? request->rows : FONT_BIG_ROWS, font, diag)
                  : read_pixels(content, request, font, diag);
    face_close(&face);
    return ok;
}

static bool start_font(const struct document_request *request, struct font *font, struct diag *diag)
{
    /* Any other missing file is more likely a slip of the hand than a new font. */
    if (!request->rows && strcmp(path_extension(request->path), "txt") != 0) {
        diag_about(diag, request->path);
        return diag_error(diag, "check the name; to start a new font, add --small or --big",
                          "there is no such file");
    }
    *font = editor_blank_font(request->rows ? request->rows : FONT_SMALL_ROWS);
    return true;
}

bool document_open(struct document *document, const struct document_request *request,
                   const struct common_options *common, struct font *font, struct diag *diag)
{
    const char *source = request->path;
    *document = (struct document){.common = common, .source = source, .is_new = is_missing(source)};
    struct buffer *content = &document->content;
    bool saves_in_place = document->is_new;
    if (document->is_new) {
        if (!start_font(request, font, diag)) {
            return false;
        }
    } else if (!file_read(source, content, diag) || !read_font(content, request, font, diag)) {
        return false;
    } else if (strcmp(source, "-") != 0) {
        document->known_path = copy_string(source);
        saves_in_place = text_art_recognise(content->bytes, content->size) &&
                         (!common->format || strcmp(common->format, "text") == 0);
        if (!saves_in_place) {
            document->loss = "may hold more than would be written back";
        } else if (text_art_has_comments(content->bytes, content->size)) {
            document->loss = "has comments, which would be lost";
        }
    }
    if (common->output || saves_in_place) {
        document->path = copy_string(common->output ? common->output : source);
    }
    return true;
}

void document_free(struct document *document)
{
    free(document->path);
    free(document->known_path);
    buffer_free(&document->content);
}

static void add_stem(struct buffer *out, const char *source)
{
    const char *base = strcmp(source, "-") == 0 ? "font" : path_base(source);
    buffer_add(out, base, *base ? 1 + strcspn(base + 1, ".") : 0);
}

void document_suggest_path(const struct document *document, struct buffer *path)
{
    const char *format = document->common->format;
    const char *extensions = font_writer_named(format ? format : "text")->extensions;
    extensions = *extensions ? extensions : "h";
    add_stem(path, document->source);
    buffer_printf(path, ".%.*s", (int)strcspn(extensions, " "), extensions);
}

static bool holds(const char *path, const struct buffer *expected)
{
    struct buffer content = {0};
    bool same = file_read(path, &content, &(struct diag){0}) && content.size == expected->size &&
                memcmp(buffer_text(&content), buffer_text(expected), content.size) == 0;
    buffer_free(&content);
    return same;
}

const char *document_objection(const struct document *document, const char *path)
{
    struct stat status;
    if (stat(path, &status) != 0 || !S_ISREG(status.st_mode)) {
        return NULL;
    }
    if (!document->known_path || !is_same_file(path, document->known_path)) {
        return "exists";
    }
    return holds(path, &document->content) ? document->loss : "was changed by another program";
}

const struct font_writer *document_format(const struct document *document, const char *path)
{
    const struct font_writer *by_extension = font_writer_for_path(path);
    const struct font_writer *text = font_writer_named("text");
    bool is_usual_place = !document->path || strcmp(path, document->path) == 0;
    /* Text art must stay within reach, whatever -f says: it is the format that holds anything. */
    if (document->common->format && (is_usual_place || by_extension != text)) {
        return font_writer_named(document->common->format);
    }
    bool was_text = document->known_path && is_same_file(path, document->known_path) &&
                    text_art_recognise(document->content.bytes, document->content.size);
    return by_extension && !was_text ? by_extension : text;
}

static bool write_file(const char *path, const struct buffer *content, struct diag *diag)
{
    struct outputs outputs = {0};
    buffer_add(outputs_add(&outputs, path), content->bytes, content->size);
    bool ok = outputs_write(&outputs, diag);
    outputs_free(&outputs);
    return ok;
}

static void replace_string(char **string, const char *text)
{
    char *copy = copy_string(text);
    free(*string);
    *string = copy;
}

bool document_save(struct document *document, const char *path, const struct font *font,
                   struct diag *diag)
{
    if (strcmp(path, "-") == 0) {
        return diag_error(diag, "give a file name", "standard output is the screen");
    }
    char *name = c_identifier_from_path(path, "font");
    struct buffer content = {0};
    struct font_output output = {.name = document->common->name ? document->common->name : name,
                                 .origin = "Made by glcd-fontedit",
                                 .file = &content};
    bool ok = document_format(document, path)->write(font, &output, diag) &&
              options_allow_output(document->common, diag) && write_file(path, &content, diag);
    if (ok) {
        replace_string(&document->known_path, path);
        replace_string(&document->path, path);
        buffer_truncate(&document->content, 0);
        buffer_add(&document->content, content.bytes, content.size);
        document->loss = NULL;
    }
    buffer_free(&content);
    free(name);
    return ok;
}

void document_rescue(const struct document *document, const struct font *font, struct diag *diag)
{
    struct buffer path = {0};
    struct buffer content = {0};
    struct stat status;
    for (int number = 1; number == 1 || lstat(buffer_text(&path), &status) == 0; number++) {
        buffer_truncate(&path, 0);
        add_stem(&path, document->path ? document->path : document->source);
        buffer_printf(&path, ".unsaved%d.txt", number);
    }
    if (font_writer_named("text")->write(font, &(struct font_output){.file = &content}, diag) &&
        write_file(buffer_text(&path), &content, diag)) {
        diag_about(diag, NULL);
        diag_report_error(diag, NULL, "interrupted; the unsaved font is in %s", buffer_text(&path));
    }
    diag_about(diag, NULL);
    buffer_free(&path);
    buffer_free(&content);
}
