#include "export/c_source.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "support/memory.h"
#include "support/utf8.h"

enum {
    BYTES_PER_LINE = 16,
    BYTES_PER_LINE_OF_CELLS = 12
};

/* One word between the type and the name suits every compiler. SDCC's other targets need none. */
static const char preamble[] =
    "/* Keeps the data in flash. */\n"
    "#ifndef GLCD_STORAGE\n"
    "#if defined(__AVR__)\n"
    "#define GLCD_STORAGE __attribute__((__unused__, __progmem__))\n"
    "#elif defined(ESP8266) || defined(__ESP8266__)\n"
    "#define GLCD_STORAGE __attribute__((__unused__, __section__(\".irom.text.glcd\"), "
    "__aligned__(4)))\n"
    "#elif defined(__SDCC_mcs51)\n"
    "#define GLCD_STORAGE __code\n"
    "#elif defined(__C51__) || defined(__CX51__)\n"
    "#define GLCD_STORAGE code\n"
    "#elif defined(__GNUC__)\n"
    "#define GLCD_STORAGE __attribute__((__unused__))\n"
    "#else\n"
    "#define GLCD_STORAGE\n"
    "#endif\n"
    "#endif\n";

/* Whether the pair would open or close a comment, or start a trigraph. */
static bool must_be_parted(char first, char second)
{
    return (first == '*' && second == '/') || (first == '/' && second == '*') ||
           (first == '?' && second == '?');
}

static void add_comment_line(struct buffer *out, const char *line)
{
    struct buffer printable = {0};
    utf8_add_printable(&printable, line);
    for (const char *next = buffer_text(&printable); *next; next++) {
        if (next[0] == '\\' && !next[1 + strspn(next + 1, " ")]) {
            /* At the end of a line it would join the next one. */
            buffer_add_text(out, "\\x5C");
            break;
        }
        buffer_add_byte(out, (uint8_t)*next);
        if (must_be_parted(next[0], next[1])) {
            buffer_add_byte(out, ' ');
        }
    }
    buffer_free(&printable);
}

void c_add_comment(struct buffer *out, const char *text)
{
    char *lines = copy_string(text);
    buffer_add_text(out, "/*");
    for (char *line = lines; line;) {
        char *end = strchr(line, '\n');
        if (end) {
            *end = '\0';
        }
        buffer_add_text(out, *line ? " " : "");
        add_comment_line(out, line);
        buffer_add_text(out, end ? "\n *" : " */");
        line = end ? end + 1 : NULL;
    }
    free(lines);
}

__attribute__((format(printf, 1, 0))) static char *format_text(const char *format,
                                                               va_list arguments)
{
    va_list again;
    va_copy(again, arguments);
    int length = vsnprintf(NULL, 0, format, again);
    va_end(again);
    size_t size = length > 0 ? (size_t)length + 1 : 1;
    char *text = allocate(size, 1);
    vsnprintf(text, size, format, arguments);
    return text;
}

void c_source_summary(struct c_source *c, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    char *text = format_text(format, arguments);
    va_end(arguments);
    buffer_printf(&c->summary, "%s%s", c->summary.size ? "\n" : "", text);
    free(text);
}

static void add_paragraph(struct buffer *out, const char *comment)
{
    buffer_add_byte(out, '\n');
    c_add_comment(out, comment);
    buffer_add_byte(out, '\n');
}

void c_source_comment(struct c_source *c, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    char *text = format_text(format, arguments);
    va_end(arguments);
    add_paragraph(&c->header, text);
    if (c->split) {
        add_paragraph(&c->source, text);
    }
    free(text);
}

void c_source_define(struct c_source *c, const char *name, const char *suffix, long value)
{
    char *upper = c_identifier_upper(name);
    buffer_printf(&c->header, value < 0 ? "#define %s_%s (%ld)\n" : "#define %s_%s %ld\n", upper,
                  suffix, value);
    free(upper);
}

/* Adds "0x00, 0x01", going on to lines that start with `indent`. Cells go in braces. */
static void add_bytes(struct buffer *out, const uint8_t *bytes, size_t size, size_t cell_size,
                      const char *indent)
{
    static const char digits[] = "0123456789ABCDEF";
    /* Short cells share a line, and leave room for their braces. Long ones start their own. */
    size_t group = cell_size ? cell_size : size;
    if (cell_size && cell_size <= BYTES_PER_LINE_OF_CELLS) {
        group = BYTES_PER_LINE_OF_CELLS / cell_size * cell_size;
    }
    for (size_t i = 0; i < size; i++) {
        bool opens_cell = cell_size && i % cell_size == 0;
        if (i > 0 && i % group % BYTES_PER_LINE == 0) {
            buffer_printf(out, ",\n%s", indent);
        } else if (i > 0) {
            buffer_add(out, ", ", 2);
        }
        const char text[] = {'{', '0', 'x', digits[bytes[i] >> 4], digits[bytes[i] & 15], '}'};
        bool closes_cell = cell_size && (i + 1) % cell_size == 0;
        buffer_add(out, text + !opens_cell, (size_t)4 + opens_cell + closes_cell);
    }
}

void c_add_byte_lines(struct buffer *out, const uint8_t *bytes, size_t size)
{
    buffer_add_text(out, "    ");
    add_bytes(out, bytes, size, 0, "    ");
    buffer_add_text(out, ",\n");
}

static void add_rows(struct buffer *out, const struct c_bytes *array)
{
    bool braced = array->dimensions > 1;
    size_t row_size = array->row_size ? array->row_size : array->size;
    for (size_t row = 0; row < array->size / row_size; row++) {
        buffer_add_text(out, braced ? "    {" : "    ");
        add_bytes(out, array->bytes + row * row_size, row_size,
                  array->dimensions == 3 ? array->cell_size : 0, braced ? "     " : "    ");
        buffer_add_text(out, braced ? "}," : ",");
        if (array->row_comments && array->row_comments[row]) {
            buffer_add_byte(out, ' ');
            c_add_comment(out, array->row_comments[row]);
        }
        buffer_add_byte(out, '\n');
    }
}

static void add_declarator(struct buffer *out, const char *linkage, const struct c_bytes *array)
{
    buffer_printf(out, "%sconst unsigned char GLCD_STORAGE %s", linkage, array->name);
    if (array->dimensions == 3) {
        buffer_printf(out, "[%zu][%zu][%zu]", array->size / array->row_size,
                      array->row_size / array->cell_size, array->cell_size);
    } else if (array->dimensions == 2) {
        buffer_printf(out, "[%zu][%zu]", array->size / array->row_size, array->row_size);
    } else {
        buffer_printf(out, "[%zu]", array->size);
    }
}

void c_source_array(struct c_source *c, const struct c_bytes *array)
{
    struct buffer *out = c->split ? &c->source : &c->header;
    if (c->split) {
        add_declarator(&c->header, "extern ", array);
        buffer_add_text(&c->header, ";\n");
        /* Declared here too: the file needs no path to its header, and C++ exports the array. */
        add_declarator(out, "extern ", array);
        buffer_add_text(out, ";\n");
    }
    add_declarator(out, c->split ? "" : "static ", array);
    buffer_add_text(out, " = {\n");
    add_rows(out, array);
    buffer_add_text(out, "};\n");
}

/* FNV-1a. */
static uint32_t hash_more(uint32_t hash, const struct buffer *text)
{
    for (size_t i = 0; i < text->size; i++) {
        hash = (hash ^ text->bytes[i]) * 16777619U;
    }
    return hash;
}

static void add_summary(struct buffer *out, const struct c_source *c)
{
    if (c->summary.size) {
        c_add_comment(out, buffer_text(&c->summary));
        buffer_add_byte(out, '\n');
    }
}

static void add_body(struct buffer *out, const struct buffer *body, bool has_c_linkage)
{
    buffer_printf(out, "\n%s", preamble);
    buffer_add_text(out, has_c_linkage ? "\n#ifdef __cplusplus\nextern \"C\" {\n#endif\n" : "");
    buffer_add_text(out, buffer_text(body)[0] == '\n' ? "" : "\n");
    buffer_add(out, body->bytes, body->size);
    buffer_add_text(out, has_c_linkage ? "\n#ifdef __cplusplus\n}\n#endif\n" : "");
}

void c_source_finish(struct c_source *c, const char *name, struct buffer *header,
                     struct buffer *source)
{
    char *upper = c_identifier_upper(name);
    unsigned hash = hash_more(hash_more(2166136261U, &c->header), &c->source);
    add_summary(header, c);
    buffer_printf(header, "#ifndef %s_H_%08X\n#define %s_H_%08X\n", upper, hash, upper, hash);
    add_body(header, &c->header, c->split);
    buffer_add_text(header, "\n#endif\n");
    if (c->split) {
        add_summary(source, c);
        add_body(source, &c->source, true);
    }
    free(upper);
    c_source_free(c);
}

void c_source_free(struct c_source *c)
{
    buffer_free(&c->summary);
    buffer_free(&c->header);
    buffer_free(&c->source);
}
