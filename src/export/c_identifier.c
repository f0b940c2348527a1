#include "export/c_identifier.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "support/file.h"
#include "support/memory.h"
#include "support/utf8.h"

/* What no array can be called, in C or in C++. */
static const char keywords[] =
    "alignas alignof and and_eq asm auto bitand bitor bool break case catch char char16_t char32_t "
    "char8_t class co_await co_return co_yield compl concept const const_cast consteval constexpr "
    "constinit continue decltype default delete do double dynamic_cast else enum explicit export "
    "extern false float for friend goto if inline int long main mutable namespace new noexcept not "
    "not_eq nullptr operator or or_eq private protected public register reinterpret_cast requires "
    "restrict return short signed sizeof static static_assert static_cast std struct switch "
    "template this thread_local throw true try typedef typeid typename typeof typeof_unqual union "
    "unsigned using virtual void volatile wchar_t while xor xor_eq _Alignas _Alignof _Atomic _Bool "
    "_Complex _Generic _Imaginary _Noreturn _Pragma _Static_assert _Thread_local";

/* Likely file names that a compiler or a usual header has taken: predefined macros, Keil's memory
 * spaces, library and Arduino functions, and the first halves of macros such as SIZE_WIDTH. */
static const char taken_names[] =
    "AVR EOF NULL errno i386 linux unix bdata bit code data idata interrupt pdata sbit sfr xdata "
    "abort abs acos asin assert atan calloc cbrt ceil clock conj cos cosh div erf exit exp exp2 "
    "fabs floor fmax fmin fmod fork free gamma hypot index isalpha isdigit j0 j1 jn labs log log10 "
    "log2 malloc memcpy memset nan pow printf putc putchar puts raise rand random realloc "
    "remainder remove rename rewind rindex round scanf signal sin sinh sqrt stderr stdin stdout "
    "strcpy strlen system tan tanh time tolower toupper trunc y0 y1 yn size uint wchar "
    "delay loop map setup tone";

static bool is_listed(const char *list, const char *name)
{
    size_t length = strlen(name);
    for (const char *word = list; *word; word += strspn(word, " ")) {
        size_t word_length = strcspn(word, " ");
        if (word_length == length && memcmp(word, name, length) == 0) {
            return true;
        }
        word += word_length;
    }
    return false;
}

/* Adds the runs of letters and digits, with one underscore between them. */
static void add_words(struct buffer *out, const char *text)
{
    bool parted = false;
    while (*text) {
        uint8_t first_byte = (uint8_t)*text;
        uint32_t code = utf8_next(&text);
        bool spelt = code > 0x7F;
        if (!spelt && !isalnum((int)code)) {
            parted = true;
            continue;
        }
        if (out->size && (parted || spelt)) {
            buffer_add_byte(out, '_');
        }
        buffer_printf(out, spelt ? "u%04X" : "%c", code == UTF8_INVALID ? first_byte : code);
        parted = spelt;
    }
}

static char *identifier_from_text(const char *text, const char *noun)
{
    struct buffer words = {0};
    add_words(&words, text);
    const char *plain = buffer_text(&words);
    struct buffer name = {0};
    if (!*plain || isdigit((uint8_t)*plain)) {
        buffer_printf(&name, "%s%s%s", noun, *plain ? "_" : "", plain);
    } else if (is_listed(keywords, plain) || is_listed(taken_names, plain)) {
        buffer_printf(&name, "%s_%s", plain, noun);
    } else {
        buffer_add_text(&name, plain);
    }
    buffer_free(&words);
    return (char *)name.bytes;
}

static void drop_extension(char *base)
{
    size_t length = strlen(path_extension(base));
    if (length > 0) {
        base[strlen(base) - length - 1] = '\0';
    }
}

char *c_identifier_from_path(const char *path, const char *noun)
{
    char *stem = copy_string(path_base(path));
    if (strcasecmp(path_extension(stem), "gz") == 0) {
        drop_extension(stem);
    }
    drop_extension(stem);
    char *name = identifier_from_text(stem, noun);
    free(stem);
    return name;
}

static const char *fault_of(const char *name)
{
    if (!*name) {
        return "it is empty";
    }
    if (isdigit((uint8_t)*name)) {
        return "a C name cannot start with a digit";
    }
    for (const char *next = name; *next; next++) {
        if ((uint8_t)*next > 0x7F || (!isalnum((uint8_t)*next) && *next != '_')) {
            return "a C name has only ASCII letters, digits and '_'";
        }
    }
    bool is_reserved = is_listed(keywords, name) || strncmp(name, "__", 2) == 0;
    return is_reserved ? "C or C++ reserves that word" : NULL;
}

bool c_identifier_check(const char *name, struct diag *diag)
{
    const char *fault = fault_of(name);
    if (fault) {
        char *mended = identifier_from_text(name, "asset");
        struct buffer hint = {0};
        buffer_printf(&hint, "try --name %s", mended);
        diag_report_error(diag, buffer_text(&hint), "--name cannot be '%s': %s", name, fault);
        buffer_free(&hint);
        free(mended);
    }
    return !fault;
}

char *c_identifier_upper(const char *name)
{
    char *upper = copy_string(name);
    for (char *next = upper; *next; next++) {
        *next = (char)toupper((uint8_t)*next);
    }
    return upper;
}
