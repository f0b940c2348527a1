#include "csource/strings.h"

#include "csource/literal.h"
#include "support/utf8.h"

static void flush_string(struct buffer *out, struct buffer *bytes)
{
    if (bytes->size == 0) {
        return;
    }
    const char *at = buffer_text(bytes);
    for (const char *end = at + bytes->size; at < end;) {
        uint8_t first = (uint8_t)*at;
        uint32_t code = utf8_next(&at);
        if (code != 0) {
            utf8_add(out, code == UTF8_INVALID ? first : code);
        }
    }
    buffer_add_byte(out, '\n');
    buffer_truncate(bytes, 0);
}

void csource_add_strings(struct buffer *out, const char *source)
{
    struct c_lexer lexer = c_lexer_start(source);
    struct buffer bytes = {0};
    struct c_token previous = {.kind = C_END};
    bool ignoring = false;
    bool wide = false;
    for (struct c_token token; (token = c_lexer_next(&lexer)).kind != C_END;) {
        if (token.kind == C_COMMENT) {
            continue;
        }
        if (previous.kind == C_DIRECTIVE) {
            ignoring = !c_token_is(&token, "define");
        }
        ignoring &= lexer.in_directive;
        if (token.kind == C_STRING && !ignoring && !c_token_is(&previous, "extern")) {
            wide |= c_literal_is_wide(&token);
            c_string_add_bytes(&bytes, &token, wide);
        } else {
            flush_string(out, &bytes);
            wide = false;
        }
        previous = token;
    }
    flush_string(out, &bytes);
    buffer_free(&bytes);
}
