#include "csource/expression.h"

#include "csource/literal.h"
#include "support/memory.h"

struct evaluation {
    const struct c_token *next;
    const struct c_token *end;
    const struct c_constants *constants;
    bool failed;
};

/* From the loosest to the tightest. */
static const char *const operators[] = {" || ",    " && ",        " | ",     " ^ ",   " & ",
                                        " == != ", " < > <= >= ", " << >> ", " + - ", " * / % "};

void c_phrase_add(struct c_phrase *phrase, const struct c_token *token)
{
    if (phrase->count < C_PHRASE_LIMIT) {
        phrase->tokens[phrase->count] = *token;
    }
    phrase->count++;
}

int c_type_bits(const struct c_token *word)
{
    static const char *const types[] = {
        " char uint8_t int8_t uint8 u8 u8_t U8 byte BYTE uchar UCHAR UINT8 prog_uchar prog_char ",
        " short uint16_t int16_t uint16 u16 u16_t U16 word WORD UINT16 ",
        " uint32_t int32_t uint32 u32 u32_t U32 DWORD UINT32 ", " uint64_t int64_t u64 "};
    for (size_t i = 0; i < COUNT_OF(types); i++) {
        if (c_token_in(word, types[i])) {
            return 8 << i;
        }
    }
    return 0;
}

static bool accept(struct evaluation *state, const char *text)
{
    bool found = state->next < state->end && c_token_is(state->next, text);
    state->next += found;
    return found;
}

static bool accept_type(struct evaluation *state)
{
    const struct c_token *first = state->next;
    while (
        state->next < state->end &&
        (c_type_bits(state->next) || c_token_in(state->next, " const signed unsigned int long "))) {
        state->next++;
    }
    return state->next > first;
}

static uint64_t single_value(struct evaluation *state)
{
    int64_t value = 0;
    if (state->next == state->end) {
        state->failed = true;
        return 0;
    }
    const struct c_token *token = state->next++;
    const struct c_constant *constant =
        token->kind == C_NAME ? c_constants_find(state->constants, token->text, token->length)
                              : NULL;
    state->failed |= !constant && !c_literal_value(token, &value);
    return (uint64_t)(constant ? constant->value : value);
}

static uint64_t binary(struct evaluation *state, size_t loosest);

/* Values are unsigned so that they wrap. Recursion is bounded by the length of a phrase. */
static uint64_t operand(struct evaluation *state)
{
    if (accept(state, "-")) {
        return 0 - operand(state);
    }
    if (accept(state, "+")) {
        return operand(state);
    }
    if (accept(state, "~")) {
        return ~operand(state);
    }
    if (accept(state, "!")) {
        return !operand(state);
    }
    if (!accept(state, "(")) {
        return single_value(state);
    }
    bool is_cast = accept_type(state);
    uint64_t value = is_cast ? 0 : binary(state, 0);
    state->failed |= !accept(state, ")");
    return is_cast ? operand(state) : value;
}

static uint64_t compare(const struct c_token *sign, int64_t a, int64_t b)
{
    if (a == b) {
        return c_token_in(sign, " == <= >= ");
    }
    return c_token_in(sign, a < b ? " != < <= " : " != > >= ");
}

static uint64_t apply(struct evaluation *state, const struct c_token *sign, uint64_t a, uint64_t b)
{
    if (c_token_in(sign, " << >> ")) {
        state->failed |= b > 63;
        return sign->text[0] == '<' ? a << (b & 63) : a >> (b & 63);
    }
    switch (sign->text[0]) {
    case '|':
        return sign->length == 2 ? a || b : a | b;
    case '&':
        return sign->length == 2 ? a && b : a & b;
    case '^':
        return a ^ b;
    case '+':
        return a + b;
    case '-':
        return a - b;
    case '*':
        return a * b;
    case '/':
    case '%':
        if ((int64_t)b <= 0) {
            state->failed = true;
            return 0;
        }
        return (uint64_t)(sign->text[0] == '/' ? (int64_t)a / (int64_t)b : (int64_t)a % (int64_t)b);
    default:
        return compare(sign, (int64_t)a, (int64_t)b);
    }
}

static uint64_t binary(struct evaluation *state, size_t loosest)
{
    uint64_t value = operand(state);
    while (state->next < state->end) {
        size_t level = loosest;
        while (level < COUNT_OF(operators) && !c_token_in(state->next, operators[level])) {
            level++;
        }
        if (level == COUNT_OF(operators)) {
            break;
        }
        const struct c_token *sign = state->next++;
        value = apply(state, sign, value, binary(state, level + 1));
    }
    return value;
}

bool c_evaluate(const struct c_token *tokens, size_t count, const struct c_constants *constants,
                int64_t *value)
{
    if (count > C_PHRASE_LIMIT) {
        return false;
    }
    struct evaluation state = {tokens, tokens + count, constants, false};
    *value = (int64_t)(count == 1 ? single_value(&state) : binary(&state, 0));
    return !state.failed && state.next == state.end;
}
