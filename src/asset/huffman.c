#include "asset/huffman.h"

#include <stdbool.h>
#include <stdlib.h>

struct node {
    uint64_t weight;
    unsigned symbol;
    size_t parent;
};

static int compare_leaves(const void *a, const void *b)
{
    const struct node *first = a;
    const struct node *second = b;
    if (first->weight != second->weight) {
        return first->weight < second->weight ? -1 : 1;
    }
    return (int)first->symbol - (int)second->symbol;
}

/* Joins sorted leaves into a tree, and returns its root. Joined nodes are made in order of weight,
 * so the lightest node is always first among the leaves or first among them. */
static size_t join_leaves(struct node *nodes, size_t leaves)
{
    size_t leaf = 0;
    size_t joined = leaves;
    size_t end = leaves;
    for (; end < 2 * leaves - 1; end++) {
        nodes[end] = (struct node){0};
        for (int child = 0; child < 2; child++) {
            bool take_leaf =
                leaf < leaves && (joined == end || nodes[leaf].weight <= nodes[joined].weight);
            struct node *lightest = &nodes[take_leaf ? leaf++ : joined++];
            lightest->parent = end;
            nodes[end].weight += lightest->weight;
        }
    }
    return end - 1;
}

static void assign_codes(struct huffman *code)
{
    uint64_t next = 0;
    for (unsigned length = 1; length <= code->longest; length++, next *= 2) {
        for (size_t symbol = 0; symbol < HUFFMAN_SYMBOLS; symbol++) {
            if (code->lengths[symbol] == length) {
                code->codes[symbol] = next++;
            }
        }
    }
}

void huffman_build(struct huffman *code, const uint64_t counts[HUFFMAN_SYMBOLS])
{
    *code = (struct huffman){0};
    struct node nodes[2 * HUFFMAN_SYMBOLS];
    size_t leaves = 0;
    for (unsigned symbol = 0; symbol < HUFFMAN_SYMBOLS; symbol++) {
        if (counts[symbol] > 0) {
            nodes[leaves++] = (struct node){counts[symbol], symbol, 0};
        }
    }
    if (leaves == 0) {
        return;
    }
    qsort(nodes, leaves, sizeof *nodes, compare_leaves);
    size_t root = join_leaves(nodes, leaves);
    for (size_t leaf = 0; leaf < leaves; leaf++) {
        unsigned length = leaves == 1; /* even a lone symbol takes a bit */
        for (size_t node = leaf; node != root; node = nodes[node].parent) {
            length++;
        }
        code->lengths[nodes[leaf].symbol] = (uint8_t)length;
        code->longest = length > code->longest ? length : code->longest;
        code->cost += length * nodes[leaf].weight;
    }
    code->table_size = code->longest + leaves;
    code->cost += 8 * code->table_size;
    assign_codes(code);
}

void huffman_add_table(const struct huffman *code, struct buffer *out)
{
    for (unsigned length = 1; length <= code->longest; length++) {
        size_t count_at = out->size;
        buffer_add_byte(out, 0);
        for (unsigned symbol = 0; symbol < HUFFMAN_SYMBOLS; symbol++) {
            if (code->lengths[symbol] == length) {
                buffer_add_byte(out, symbol);
                out->bytes[count_at]++;
            }
        }
    }
}

void huffman_write(const struct huffman *code, struct bit_writer *writer, uint8_t symbol)
{
    bits_write(writer, code->codes[symbol], code->lengths[symbol]);
}

uint8_t huffman_read(const uint8_t *table, struct bit_reader *reader)
{
    uint8_t place = (uint8_t)bits_read(reader, 1);
    while (place >= *table) {
        place = (uint8_t)(2U * (unsigned)(place - *table) + bits_read(reader, 1));
        table += 1 + *table;
    }
    return table[1 + place];
}
