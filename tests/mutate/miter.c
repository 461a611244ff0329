/* As in AIGER, a literal is twice a node's number, plus 1 if inverted, and node 0 is false. */
#include "miter.h"

#include "flows/list.h"
#include "mutants.h"
#include "output/stream.h"

#include <stdlib.h>
#include <string.h>

enum { FALSE = 0, TRUE = 1 };

struct netlist {
    uint32_t nodes, inputs, registers, outputs; /* the nodes are 0, inputs, registers, gates */
    uint32_t *next;                             /* of each register */
    uint32_t *output;
    uint32_t *counts_if;    /* for each output: a literal */
    uint32_t (*operand)[2]; /* of each node that is a gate */
    const char **input_name;
    const char **output_name;
    char *text; /* holds the names */
};

static uint32_t take_number(char **at) {
    return (uint32_t)strtoul(*at, at, 10);
}

static void take_names(netlist *n, char *at) {
    char *rest = NULL;
    for (char *line = strtok_r(at, "\n", &rest); line != NULL && *line != 'c';
         line = strtok_r(NULL, "\n", &rest)) {
        char *name = line + 1;
        const uint32_t index = take_number(&name);
        if (*line == 'i' || *line == 'o') {
            (*line == 'i' ? n->input_name : n->output_name)[index] = name + 1;
        }
    }
}

/* Yosys gives an output all the names of its net, with spaces between them. */
static bool has_name(const char *names, const char *wanted) {
    text_list list = {0};
    list_add_words(&list, names != NULL ? names : "", " [");
    const bool found = list_has(&list, wanted);
    list_free(&list);
    return found;
}

/* The words are an output's name, and those of the outputs that count while it is high. */
static void take_payloads(netlist *n, const text_list *words) {
    for (uint32_t valid = 0; valid < n->outputs && words->count > 0; valid++) {
        const bool named = has_name(n->output_name[valid], words->items[0]);
        for (size_t w = 1; named && w < words->count; w++) {
            for (uint32_t i = 0; i < n->outputs; i++) {
                if (has_name(n->output_name[i], words->items[w])) {
                    n->counts_if[i] = n->output[valid];
                }
            }
        }
    }
}

static void take_gates(netlist *n, char **at) {
    for (uint32_t i = 0; i < n->inputs; i++) {
        (void)take_number(at);
    }
    for (uint32_t i = 0; i < n->registers; i++) {
        (void)take_number(at);
        n->next[i] = take_number(at);
    }
    for (uint32_t i = 0; i < n->outputs; i++) {
        n->output[i] = take_number(at);
        n->counts_if[i] = TRUE;
    }
    for (uint32_t node = 1 + n->inputs + n->registers; node < n->nodes; node++) {
        (void)take_number(at);
        n->operand[node][0] = take_number(at);
        n->operand[node][1] = take_number(at);
    }
}

netlist *netlist_read(const char *path, const char *payloads) {
    char *at = read_text_file(path);
    char *table = read_text_file(payloads);
    if (at == NULL || table == NULL || strncmp(at, "aag ", 4) != 0) {
        report("cannot read %s or %s", path, payloads);
        free(at);
        free(table);
        return NULL;
    }
    netlist *n = allocate(1, sizeof *n);
    n->text = at;
    at += 4;
    n->nodes = take_number(&at) + 1;
    n->inputs = take_number(&at);
    n->registers = take_number(&at);
    n->outputs = take_number(&at);
    (void)take_number(&at);
    n->next = allocate(n->registers + 1, sizeof *n->next);
    n->output = allocate(n->outputs + 1, sizeof *n->output);
    n->counts_if = allocate(n->outputs + 1, sizeof *n->counts_if);
    n->operand = allocate(n->nodes, sizeof *n->operand);
    n->input_name = allocate(n->inputs + 1, sizeof *n->input_name);
    n->output_name = allocate(n->outputs + 1, sizeof *n->output_name);
    take_gates(n, &at);
    take_names(n, at);

    text_list lines = {0};
    list_add_words(&lines, table, "\n");
    for (size_t i = 0; i < lines.count; i++) {
        text_list words = {0};
        list_add_words(&words, lines.items[i], " :");
        take_payloads(n, &words);
        list_free(&words);
    }
    list_free(&lines);
    free(table);
    return n;
}

void netlist_free(netlist *design) {
    if (design != NULL) {
        free(design->next);
        free(design->output);
        free(design->counts_if);
        free(design->operand);
        free(design->input_name);
        free(design->output_name);
        free(design->text);
        free(design);
    }
}

/* Its nodes are 0, the design's inputs, both copies' registers, `started`, and then the gates. */
typedef struct miter {
    const netlist *design;
    uint32_t nodes;
    uint32_t started; /* a literal, false in the first clock alone */
    FILE *gates;
} miter;

static void put_distance(FILE *out, uint32_t distance) {
    for (; distance >= 0x80; distance >>= 7) {
        (void)fputc((int)(0x80 | (distance & 0x7f)), out);
    }
    (void)fputc((int)distance, out);
}

static uint32_t and_of(miter *m, uint32_t a, uint32_t b) {
    const uint32_t high = a > b ? a : b;
    const uint32_t low = a > b ? b : a;
    if (low <= TRUE) {
        return low == TRUE ? high : FALSE;
    }
    put_distance(m->gates, 2 * m->nodes - high);
    put_distance(m->gates, high - low);
    return 2 * m->nodes++;
}

static uint32_t or_of(miter *m, uint32_t a, uint32_t b) {
    return and_of(m, a ^ 1, b ^ 1) ^ 1;
}

static uint32_t copied(const uint32_t *copy, uint32_t literal) {
    return copy[literal / 2] ^ (literal & 1);
}

static uint32_t input_of(miter *m, uint32_t input, uint32_t selected) {
    const char *name = m->design->input_name[input];
    const char *selector = name != NULL ? strstr(name, SELECTOR "[") : NULL;
    if (selector != NULL) {
        return selected >> strtoul(strchr(selector, '[') + 1, NULL, 10) & 1;
    }
    const uint32_t literal = 2 * (1 + input);
    return name != NULL && strcmp(name, "rst_ni") == 0 ? and_of(m, literal, m->started) : literal;
}

/* A new array: the miter's literal for each node of the design. */
static uint32_t *add_copy(miter *m, uint32_t first_register, uint32_t selected) {
    const netlist *n = m->design;
    uint32_t *copy = allocate(n->nodes, sizeof *copy);
    for (uint32_t i = 0; i < n->inputs; i++) {
        copy[1 + i] = input_of(m, i, selected);
    }
    for (uint32_t i = 0; i < n->registers; i++) {
        copy[1 + n->inputs + i] = 2 * (first_register + i);
    }
    for (uint32_t i = 1 + n->inputs + n->registers; i < n->nodes; i++) {
        copy[i] = and_of(m, copied(copy, n->operand[i][0]), copied(copy, n->operand[i][1]));
    }
    return copy;
}

static uint32_t add_comparison(miter *m, const uint32_t *sound, const uint32_t *mutated) {
    const netlist *n = m->design;
    uint32_t differs = FALSE;
    for (uint32_t i = 0; i < n->outputs; i++) {
        const uint32_t a = copied(sound, n->output[i]);
        const uint32_t b = copied(mutated, n->output[i]);
        const uint32_t falls = and_of(m, a, b ^ 1);
        const uint32_t unequal = or_of(m, falls, and_of(m, a ^ 1, b));
        differs = or_of(m, differs, and_of(m, unequal, copied(sound, n->counts_if[i])));
    }
    return and_of(m, differs, m->started);
}

bool miter_write(const netlist *design, uint32_t mutant_number, const char *path) {
    const uint32_t registers = 2 * design->registers + 1;
    const uint32_t first_gate = 1 + design->inputs + registers;
    char *gates = NULL;
    size_t size = 0;
    miter m = {design, first_gate, 2 * (first_gate - 1), open_memstream(&gates, &size)};
    if (m.gates == NULL) {
        exit_out_of_memory();
    }
    uint32_t *copies[2];
    copies[0] = add_copy(&m, 1 + design->inputs, 0);
    copies[1] = add_copy(&m, 1 + design->inputs + design->registers, mutant_number);
    const uint32_t differs = add_comparison(&m, copies[0], copies[1]);
    (void)fclose(m.gates);

    FILE *out = fopen(path, "wb");
    if (out != NULL) {
        (void)fprintf(out, "aig %u %u %u 1 %u\n", m.nodes - 1, design->inputs, registers,
                      m.nodes - first_gate);
        for (uint32_t i = 0; i + 1 < registers; i++) {
            const uint32_t *copy = copies[i / design->registers];
            (void)fprintf(out, "%u\n", copied(copy, design->next[i % design->registers]));
        }
        (void)fprintf(out, "%u\n%u\n", TRUE, differs);
        (void)fwrite(gates, 1, size, out);
    }
    free(copies[0]);
    free(copies[1]);
    free(gates);
    return out != NULL ? stream_close(out, path, true) : FAIL("cannot write %s", path);
}
