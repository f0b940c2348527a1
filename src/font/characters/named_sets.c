#include "font/characters/named_sets.h"

#include <strings.h>

#include "support/charset.h"
#include "support/memory.h"
#include "support/spelling.h"

enum {
    MOST_RUNS = 9
};

struct run {
    uint16_t first;
    uint16_t last;
};

struct named_set {
    const char *name;
    const char *charset; /* or NULL; the set has the characters of these two-byte codes in it: */
    struct run encoded;
    struct run runs[MOST_RUNS]; /* of code points */
};

static const struct named_set named_sets[] = {
    {"ascii", .runs = {{' ', '~'}}},
    {"digits", .runs = {{'0', '9'}}},
    {"upper", .runs = {{'A', 'Z'}}},
    {"lower", .runs = {{'a', 'z'}}},
    {"latin1", .runs = {{' ', '~'}, {0xA0, 0xFF}}},
    {"latin-ext", .runs = {{0x100, 0x17F}, {0x218, 0x21B}}},
    {"vietnamese", .runs = {{0xC0, 0xC3},
                            {0xC8, 0xFD},
                            {0x102, 0x103},
                            {0x110, 0x111},
                            {0x128, 0x129},
                            {0x168, 0x169},
                            {0x1A0, 0x1A1},
                            {0x1AF, 0x1B0},
                            {0x1EA0, 0x1EF9}}},
    {"greek",
     .runs = {{0x386, 0x386}, {0x388, 0x38A}, {0x38C, 0x38C}, {0x38E, 0x3A1}, {0x3A3, 0x3CE}}},
    {"cyrillic", .runs = {{0x400, 0x45F}, {0x490, 0x491}}},
    {"hebrew", .runs = {{0x5D0, 0x5EA}}},
    {"arrows", .runs = {{0x2190, 0x2193}}},
    {"box", .runs = {{0x2500, 0x259F}}},
    {"kana", .runs = {{0x3001, 0x3002},
                      {0x300C, 0x300D},
                      {0x3041, 0x3093},
                      {0x30A1, 0x30F6},
                      {0x30FB, 0x30FC}}},
    /* Today's texts use these two for the middle dot and the dash of GB 2312. */
    {"gb2312", .charset = "GB2312", .encoded = {0xA1A1, 0xF7FE},
     .runs = {{0xB7, 0xB7}, {0x2014, 0x2014}}},
    {"gb2312-level1", .charset = "GB2312", .encoded = {0xB0A1, 0xD7F9}},
    {"big5", .charset = "BIG5", .encoded = {0xA140, 0xF9D5}},
    {"jisx0208", .charset = "EUC-JP", .encoded = {0xA1A1, 0xF4A6}},
    {"ksx1001", .charset = "EUC-KR", .encoded = {0xA1A1, 0xFDFE}},
};

static bool add_encoded(struct code_set *set, const struct named_set *named, struct diag *diag)
{
    struct charset charset;
    if (!charset_open(&charset, named->charset)) {
        return diag_error(diag, "list the characters in a file, and use --chars-from",
                          "'%s' needs the encoding %s, which this system's iconv lacks",
                          named->name, named->charset);
    }
    for (uint16_t bytes = named->encoded.first; bytes <= named->encoded.last; bytes++) {
        uint32_t code = charset_decode(&charset, bytes);
        bool is_private = code >= 0xE000 && code <= 0xF8FF;
        if (code && !is_private) {
            code_set_add(set, code);
        }
    }
    charset_close(&charset);
    return true;
}

static bool refuse_name(const char *name, struct diag *diag)
{
    const char *names[COUNT_OF(named_sets) + 2] = {"all"};
    for (size_t i = 0; i < COUNT_OF(named_sets); i++) {
        names[i + 1] = named_sets[i].name;
    }
    struct buffer hint = {0};
    spelling_add_hint(&hint, name, names);
    diag_report_error(diag, buffer_text(&hint), "there is no set of characters named '%s'", name);
    buffer_free(&hint);
    return false;
}

bool named_set_add(struct code_set *set, const char *name, struct diag *diag)
{
    for (const struct named_set *named = named_sets; named < named_sets + COUNT_OF(named_sets);
         named++) {
        if (strcasecmp(named->name, name) != 0) {
            continue;
        }
        for (int i = 0; i < MOST_RUNS && named->runs[i].first; i++) {
            code_set_add_range(set, named->runs[i].first, named->runs[i].last);
        }
        return !named->charset || add_encoded(set, named, diag);
    }
    return refuse_name(name, diag);
}
