#include "aiger.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_NODES = 1 << 24 };

void require(bool condition, const char *otherwise) {
    if (!condition) {
        (void)fprintf(stderr, "error: %s\n", otherwise);
        exit(2);
    }
}

void *allocate(size_t count, size_t size) {
    void *memory = calloc(count + 1, size);
    require(memory != NULL, "out of memory");
    return memory;
}

static uint32_t read_decimal(int end) {
    uint32_t value = 0;
    for (int c = getchar(); c != end; c = getchar()) {
        require(c >= '0' && c <= '9' && value < MOST_NODES, "the AIGER header is malformed");
        value = 10 * value + (uint32_t)(c - '0');
    }
    return value;
}

/* A gate's operand is stored as its distance below `from`, seven bits a byte. */
static uint32_t read_operand(uint32_t from) {
    uint64_t distance = 0;
    int byte = 0x80;
    for (uint32_t shift = 0; (byte & 0x80) != 0; shift += 7) {
        byte = getchar();
        require(byte != EOF && shift < 32, "the gates are cut short");
        distance |= (uint64_t)(byte & 0x7f) << shift;
    }
    require(distance <= from, "a gate reads a node that does not exist");
    return from - (uint32_t)distance;
}

static uint32_t read_literal(const aiger *a) {
    const uint32_t literal = read_decimal('\n');
    require(literal / 2 < a->size, "a register or an output reads a node that does not exist");
    return literal;
}

aiger read_aiger(void) {
    aiger a = {0};
    char magic[4];
    require(fread(magic, 1, 4, stdin) == 4 && memcmp(magic, "aig ", 4) == 0, "not binary AIGER");
    a.size = read_decimal(' ') + 1;
    a.inputs = read_decimal(' ');
    a.registers = read_decimal(' ');
    a.outputs = read_decimal(' ');
    const uint32_t first_gate = 1 + a.inputs + a.registers;
    require(first_gate + read_decimal('\n') == a.size, "the node counts do not add up");

    a.left = allocate(a.size, sizeof *a.left);
    a.right = allocate(a.size, sizeof *a.right);
    a.output = allocate(a.outputs, sizeof *a.output);
    for (uint32_t i = 1 + a.inputs; i < first_gate; i++) {
        a.left[i] = read_literal(&a);
    }
    for (uint32_t i = 0; i < a.outputs; i++) {
        a.output[i] = read_literal(&a);
    }
    for (uint32_t i = first_gate; i < a.size; i++) {
        a.left[i] = read_operand(2 * i);
        require(a.left[i] < 2 * i, "a gate reads itself");
        a.right[i] = read_operand(a.left[i]);
    }
    return a;
}
