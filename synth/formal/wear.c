/* Runs a clocked harness to its end for every case, 256 at a time. A write's search through the
 * masks has no short reason either, and is too many clocks deep for a solver.
 *
 * A case gives stuck_i a set of up to STUCK cells, values_i their values, and any values to the
 * inputs whose names start with case_. These hold for the run. Every other input is unknown, and
 * the logic has three values, so a result stands for whatever those inputs are on each clock.
 * fail_o has to be a known 0 up to the clock in which done_o is 1.
 *
 * usage: wear STUCK <FILE.aig   (binary AIGER, with symbols)
 * Prints UNSATISFIABLE, or else SATISFIABLE or UNKNOWN and a case; exit 2 on error.
 */
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "aiger.h"

enum { LIMBS = 4, LANES = 64 * LIMBS, MOST_CLOCKS = 4096, MOST_BITS = 24, LINE = 1 << 16 };
enum { STUCK, VALUES, CASE, PORTS };

typedef uint64_t vector __attribute__((vector_size(8 * LIMBS), aligned(8)));

typedef struct port {
    uint32_t bits;
    uint32_t node[MOST_BITS];
    uint32_t lane[LANES]; /* its value in each case of the batch */
} port;

typedef struct gate {
    uint32_t target, left, right; /* literals */
} gate;

typedef struct bench {
    aiger circuit;
    port ports[PORTS];
    uint32_t fail, done; /* literals */
    gate *gates;         /* those that no register feeds come first */
    uint32_t steady_gates, gate_count;
    vector *is_1; /* for each literal. Where neither it nor its inverse is 1, it is unknown. */
    vector *next;
    uint32_t lanes; /* in use */
    uint64_t cases;
} bench;

static bool starts_with(const char *text, const char *start) {
    return strncmp(text, start, strlen(start)) == 0;
}

static bool is_read(const aiger *a, uint32_t node) {
    for (uint32_t i = 0; i < a->size; i++) {
        if (a->left[i] / 2 == node || a->right[i] / 2 == node) {
            return true;
        }
    }
    return a->output[0] / 2 == node || a->output[1] / 2 == node;
}

static void take_input(bench *b, const char *name, uint32_t node) {
    const bool is_stuck = starts_with(name, "stuck_i[");
    if (is_stuck || starts_with(name, "values_i[")) {
        port *p = &b->ports[is_stuck ? STUCK : VALUES];
        const unsigned long cell = strtoul(strchr(name, '[') + 1, NULL, 10);
        require(cell < MOST_BITS, "the word has too many cells");
        p->node[cell] = node;
        p->bits++;
    } else if (starts_with(name, "case_") && is_read(&b->circuit, node)) {
        port *p = &b->ports[CASE];
        require(p->bits < MOST_BITS, "there are too many cases");
        (void)printf("bit %" PRIu32 " of a case is %s", p->bits, name);
        p->node[p->bits++] = node;
    }
}

static void read_symbols(bench *b) {
    static char line[LINE];
    uint32_t outputs = 0;
    require(b->circuit.outputs == 2, "the circuit must have two outputs");
    while (fgets(line, LINE, stdin) != NULL && line[0] != 'c') {
        char *name = NULL;
        const unsigned long index = strtoul(line + 1, &name, 10);
        if (line[0] == 'i' && index < b->circuit.inputs) {
            take_input(b, name + 1, (uint32_t)index + 1);
        } else if (line[0] == 'o' && index < 2 && starts_with(name, " fail_o")) {
            b->fail = b->circuit.output[index];
            outputs |= 1;
        } else if (line[0] == 'o' && index < 2 && starts_with(name, " done_o")) {
            b->done = b->circuit.output[index];
            outputs |= 2;
        }
    }
    require(outputs == 3, "the outputs must be fail_o and done_o");
    require(b->ports[STUCK].bits > 0 && b->ports[STUCK].bits == b->ports[VALUES].bits,
            "the inputs stuck_i and values_i must have the same width");
}

static void order_gates(bench *b) {
    const aiger *a = &b->circuit;
    const uint32_t first_gate = 1 + a->inputs + a->registers;
    bool *varies = allocate(a->size, sizeof(bool));
    for (uint32_t i = 1 + a->inputs; i < a->size; i++) {
        varies[i] = i < first_gate || varies[a->left[i] / 2] || varies[a->right[i] / 2];
    }
    b->gates = allocate(a->size, sizeof(gate));
    for (int pass = 0; pass < 2; pass++) {
        b->steady_gates = b->gate_count;
        for (uint32_t i = first_gate; i < a->size; i++) {
            if (varies[i] == (pass == 1)) {
                b->gates[b->gate_count++] = (gate){2 * i, a->left[i], a->right[i]};
            }
        }
    }
    free(varies);
}

static void evaluate(vector *is_1, const gate *g, const gate *end) {
    for (; g < end; g++) {
        const vector one = is_1[g->left] & is_1[g->right];
        const vector zero = is_1[g->left ^ 1] | is_1[g->right ^ 1];
        is_1[g->target] = one;
        is_1[g->target + 1] = zero;
    }
}

static void power_up(bench *b) {
    for (const port *p = b->ports; p < b->ports + PORTS; p++) {
        for (uint32_t bit = 0; bit < p->bits; bit++) {
            vector ones = {0};
            for (uint32_t lane = 0; lane < b->lanes; lane++) {
                ones[lane / 64] |= (uint64_t)(p->lane[lane] >> bit & 1) << lane % 64;
            }
            b->is_1[2 * (size_t)p->node[bit]] = ones;
            b->is_1[2 * (size_t)p->node[bit] + 1] = ~ones;
        }
    }
    for (size_t i = 0; i < b->circuit.registers; i++) {
        b->next[2 * i] = (vector){0};
        b->next[2 * i + 1] = ~(vector){0};
    }
    evaluate(b->is_1, b->gates, b->gates + b->steady_gates);
}

static void tick(bench *b) {
    const aiger *a = &b->circuit;
    const size_t first = 1 + (size_t)a->inputs;
    memcpy(b->is_1 + 2 * first, b->next, 2 * sizeof(vector) * a->registers);
    evaluate(b->is_1, b->gates + b->steady_gates, b->gates + b->gate_count);
    for (size_t i = 0; i < a->registers; i++) {
        b->next[2 * i] = b->is_1[a->left[first + i]];
        b->next[2 * i + 1] = b->is_1[a->left[first + i] ^ 1];
    }
}

/* LANES if none is set. */
static uint32_t first_lane(const vector *lanes) {
    for (uint32_t limb = 0; limb < LIMBS; limb++) {
        if ((*lanes)[limb] != 0) {
            return 64 * limb + (uint32_t)__builtin_ctzll((*lanes)[limb]);
        }
    }
    return LANES;
}

/* If any of these lanes is set, prints the verdict for the first and ends the program. */
static void stop_at(const bench *b, const vector *lanes, const char *verdict, uint32_t clock) {
    const uint32_t lane = first_lane(lanes);
    if (lane < LANES) {
        const int printed = printf("%s at clock %" PRIu32 ": stuck %" PRIx32 ", values %" PRIx32
                                   ", case %" PRIx32 "\n",
                                   verdict, clock, b->ports[STUCK].lane[lane],
                                   b->ports[VALUES].lane[lane], b->ports[CASE].lane[lane]);
        exit(printed < 0 ? 2 : 0);
    }
}

static void run_batch(bench *b) {
    vector running = {0};
    for (uint32_t lane = 0; lane < b->lanes; lane++) {
        running[lane / 64] |= (uint64_t)1 << lane % 64;
    }
    power_up(b);
    for (uint32_t clock = 0; first_lane(&running) < LANES; clock++) {
        tick(b);
        const vector failed = running & b->is_1[b->fail];
        const vector unknown = clock == MOST_CLOCKS ? running : running & ~b->is_1[b->fail ^ 1];
        stop_at(b, &failed, "SATISFIABLE", clock);
        stop_at(b, &unknown, "UNKNOWN", clock);
        running &= ~b->is_1[b->done];
    }
    b->cases += b->lanes;
    b->lanes = 0;
}

static void try_cells(bench *b, uint32_t stuck) {
    uint32_t values = 0;
    do {
        for (uint32_t other = 0; other >> b->ports[CASE].bits == 0; other++) {
            b->ports[STUCK].lane[b->lanes] = stuck;
            b->ports[VALUES].lane[b->lanes] = values;
            b->ports[CASE].lane[b->lanes] = other;
            if (++b->lanes == LANES) {
                run_batch(b);
            }
        }
        values = (values - stuck) & stuck; /* the next subset */
    } while (values != 0);
}

int main(int argc, char **argv) {
    static bench b;
    char *end = NULL;
    const long most = argc == 2 ? strtol(argv[1], &end, 10) : -1;
    require(most >= 0 && end != argv[1] && *end == '\0', "usage: wear STUCK <FILE.aig");
    b.circuit = read_aiger();
    read_symbols(&b);
    order_gates(&b);
    b.is_1 = allocate(b.circuit.size, 2 * sizeof(vector));
    b.next = allocate(b.circuit.registers, 2 * sizeof(vector));
    b.is_1[1] = ~(vector){0};

    for (uint32_t stuck = 0; stuck >> b.ports[STUCK].bits == 0; stuck++) {
        if (__builtin_popcount(stuck) <= most) {
            try_cells(&b, stuck);
        }
    }
    run_batch(&b);
    return printf("UNSATISFIABLE in %" PRIu64 " cases\n", b.cases) < 0 ? 2 : 0;
}
