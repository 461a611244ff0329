/* Decides whether a combinational circuit's one output can be 1, by trying every input. That suits
 * claims with few inputs and no short reason, such as "some mask fits any four cells", on which a
 * SAT solver enumerates too, but far more slowly.
 *
 * The last eight inputs in use run side by side, in the bits of a vector. The others are set depth
 * first, and a gate is evaluated as soon as its inputs are. Where the output is an AND, a branch
 * ends once one of its factors is 0 throughout the vector.
 *
 * usage: exhaust <FILE.aig   (binary AIGER). Prints UNSATISFIABLE or SATISFIABLE; exit 2 on error.
 */
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>

#include "aiger.h"

enum { VECTOR_INPUTS = 8, LIMBS = (1 << VECTOR_INPUTS) / 64 };

typedef uint64_t vector __attribute__((vector_size(8 * LIMBS), aligned(8)));

typedef struct node {
    uint32_t left, right; /* literals */
    uint32_t depth;       /* how many of the depth-first inputs must be set to evaluate it */
    bool is_xor, used;
    bool factor[2]; /* its plain or its inverted literal is a factor of the output */
} node;

typedef struct gate {
    uint32_t target, left, right;
    uint32_t is_xor;
} gate;

typedef struct level {
    uint32_t input; /* the node that is set on the way to this level */
    uint32_t gate_count, factor_count;
    gate *gates;
    uint32_t *factors;
} level;

typedef struct circuit {
    uint32_t inputs, size, output, depth;
    node *nodes;
    level *levels;
    vector *values;
} circuit;

static void take_circuit(circuit *c, const aiger *a) {
    require(a->registers == 0, "the circuit has registers");
    require(a->outputs == 1, "the circuit must have one output");
    c->size = a->size;
    c->inputs = a->inputs;
    c->output = a->output[0];
    c->nodes = allocate(c->size, sizeof(node));
    for (uint32_t i = c->inputs + 1; i < c->size; i++) {
        c->nodes[i] = (node){.left = a->left[i], .right = a->right[i]};
    }
}

static bool is_and(const circuit *c, uint32_t index) {
    return index > c->inputs && !c->nodes[index].is_xor;
}

/* not (a and b) and not (not a and not b) is a xor b: one operation in place of three. */
static void find_xors(circuit *c) {
    for (uint32_t i = c->inputs + 1; i < c->size; i++) {
        node *n = &c->nodes[i];
        if ((n->left & n->right & 1) != 0 && is_and(c, n->left / 2) && is_and(c, n->right / 2)) {
            const node *both = &c->nodes[n->left / 2];
            const node *neither = &c->nodes[n->right / 2];
            if (both->left == (neither->left ^ 1) && both->right == (neither->right ^ 1)) {
                *n = (node){.left = both->left, .right = both->right, .is_xor = true};
            }
        }
    }
}

static void mark_used_and_factors(circuit *c) {
    c->nodes[c->output / 2].used = true;
    c->nodes[c->output / 2].factor[c->output % 2] = true;
    for (uint32_t i = c->size - 1; i > c->inputs; i--) {
        const node *n = &c->nodes[i];
        const uint32_t operands[] = {n->left, n->right};
        for (uint32_t k = 0; k < 2 && n->used; k++) {
            c->nodes[operands[k] / 2].used = true;
            c->nodes[operands[k] / 2].factor[operands[k] % 2] |= n->factor[0] && !n->is_xor;
        }
    }
}

static void place_inputs(circuit *c) {
    uint32_t last = c->inputs;
    for (uint32_t placed = 0; last > 0 && placed < VECTOR_INPUTS; last--) {
        if (c->nodes[last].used) {
            for (uint32_t lane = 0; lane < 64 * LIMBS; lane++) {
                c->values[last][lane / 64] |= (uint64_t)(lane >> placed & 1) << lane % 64;
            }
            placed++;
        }
    }
    for (uint32_t i = 1; i <= last; i++) {
        if (c->nodes[i].used) {
            c->nodes[i].depth = ++c->depth;
            c->levels[c->depth].input = i;
        }
    }
}

static void place_gates(circuit *c) {
    for (uint32_t depth = 0; depth <= c->depth; depth++) {
        c->levels[depth].gates = allocate(c->size, sizeof(gate));
        c->levels[depth].factors = allocate(c->size, 2 * sizeof(uint32_t));
    }
    for (uint32_t i = 0; i < c->size; i++) {
        node *n = &c->nodes[i];
        if (i > c->inputs && n->used) {
            const uint32_t left = c->nodes[n->left / 2].depth;
            const uint32_t right = c->nodes[n->right / 2].depth;
            n->depth = left > right ? left : right;
            level *l = &c->levels[n->depth];
            l->gates[l->gate_count++] = (gate){i, n->left, n->right, n->is_xor};
        }
        for (uint32_t inverted = 0; inverted < 2; inverted++) {
            if (n->factor[inverted]) {
                level *l = &c->levels[n->depth];
                l->factors[l->factor_count++] = 2 * i + inverted;
            }
        }
    }
}

#define VALUE_OF(values, literal) ((values)[(literal) / 2] ^ -(uint64_t)((literal) % 2))

/* False if a factor rules out every case below this level. The output is a factor of itself. */
static bool evaluate(const level *l, vector *values) {
    for (const gate *g = l->gates, *end = g + l->gate_count; g < end; g++) {
        const vector left = VALUE_OF(values, g->left);
        const vector right = VALUE_OF(values, g->right);
        values[g->target] = g->is_xor ? left ^ right : left & right;
    }
    for (uint32_t k = 0; k < l->factor_count; k++) {
        const vector factor = VALUE_OF(values, l->factors[k]);
        uint64_t any = 0;
        for (uint32_t limb = 0; limb < LIMBS; limb++) {
            any |= factor[limb];
        }
        if (any == 0) {
            return false;
        }
    }
    return true;
}

static bool satisfiable(const circuit *c) {
    uint32_t depth = 0;
    for (;;) {
        if (evaluate(&c->levels[depth], c->values)) {
            if (depth == c->depth) {
                return true;
            }
            c->values[c->levels[++depth].input] = (vector){0};
            continue;
        }
        while (depth > 0 && c->values[c->levels[depth].input][0] != 0) {
            depth--;
        }
        if (depth == 0) {
            return false;
        }
        c->values[c->levels[depth].input] = ~(vector){0};
    }
}

int main(void) {
    static circuit c;
    static aiger a;
    a = read_aiger();
    take_circuit(&c, &a);
    c.levels = allocate(c.inputs, sizeof(level));
    c.values = allocate(c.size, sizeof(vector));
    find_xors(&c);
    mark_used_and_factors(&c);
    place_inputs(&c);
    place_gates(&c);
    return puts(satisfiable(&c) ? "SATISFIABLE" : "UNSATISFIABLE") == EOF ? 2 : 0;
}
