/*
 * Logic is what `assign`, a wire's declaration, an `always` block, a function or the connection of
 * an input port computes. What shapes the design is left alone: ranges, loops, the conditions of
 * `generate`, and the functions that any of those or a parameter calls.
 */
#include "logic.h"

#include "expressions.h"

#include <stdlib.h>
#include <string.h>

static void mutate_statement(cursor *c, bool in_reset);

static bool at_end(const cursor *c) {
    return cursor_token(c)->kind == TOKEN_END;
}

/* A tool knows an asynchronous reset by its exact form, so that keeps its condition. */
static void mutate_if(cursor *c, bool in_reset) {
    cursor_expect(c, "(");
    const token *t = cursor_token(c);
    const bool reset =
        is_among(t->text, "!") && is_among(t[1].text, "rst_ni") && is_among(t[2].text, ")");
    if (reset) {
        c->at += 2;
    } else {
        mutate_condition(c);
    }
    cursor_expect(c, ")");
    mutate_statement(c, in_reset || reset);
    if (cursor_takes(c, "else")) {
        mutate_statement(c, in_reset);
    }
}

static void mutate_case(cursor *c, bool in_reset) {
    cursor_skip(c);
    while (!at_end(c) && !cursor_takes(c, "endcase")) {
        cursor_skip_to(c, ":");
        cursor_expect(c, ":");
        mutate_statement(c, in_reset);
    }
}

static void mutate_assignment(cursor *c, bool in_reset) {
    span target = {c->at, 0};
    cursor_skip_to(c, "= <= ;");
    target.end = c->at;
    const bool clocked = cursor_sees(c, "<=");
    if (cursor_takes(c, "= <=")) {
        const span value = mutate_value(c);
        if (clocked && !in_reset) {
            char *name = source_quote(c->file, target);
            mutants_add(c->found, c->file, value, target.first, name,
                        allocate_text("[%s] keeps its value", name));
        }
    }
    cursor_expect(c, ";");
}

static void mutate_statement(cursor *c, bool in_reset) {
    if (cursor_takes(c, "begin")) {
        if (cursor_takes(c, ":")) {
            cursor_skip(c);
        }
        while (!at_end(c) && !cursor_takes(c, "end")) {
            mutate_statement(c, in_reset);
        }
    } else if (cursor_takes(c, "if")) {
        mutate_if(c, in_reset);
    } else if (cursor_takes(c, "case casez casex")) {
        mutate_case(c, in_reset);
    } else if (cursor_takes(c, "for while repeat @")) {
        cursor_skip(c);
        mutate_statement(c, in_reset);
    } else {
        mutate_assignment(c, in_reset);
    }
}

/* After `assign` or `wire`. A wire named unused_... only quiets a linter. */
static void mutate_wires(cursor *c) {
    do {
        cursor_skip_to(c, "= , ; )");
        const bool unused = strstr(c->file->tokens[c->at - 1].text, "unused") != NULL;
        if (cursor_takes(c, "=") && !unused) {
            (void)mutate_value(c);
        }
        cursor_skip_to(c, ", ; )");
    } while (cursor_takes(c, ","));
}

/* After the dot of a connection. */
static void mutate_port(cursor *c) {
    const token *port = cursor_token(c);
    const size_t length = strlen(port->text);
    if (length > 2 && strcmp(port->text + length - 2, "_i") == 0 &&
        !is_among(port->text, "clk_i") && is_among(port[1].text, "(")) {
        c->at += 2;
        (void)mutate_value(c);
    }
}

/* After the keyword. */
static void mutate_function(cursor *c, const text_list *shaping) {
    cursor_skip_to(c, "( ;");
    const char *name = c->file->tokens[c->at - 1].text;
    c->runs[c->at - 1] = true;
    if (list_has(shaping, name)) {
        cursor_skip_to(c, "endfunction");
    }
    while (!at_end(c) && !cursor_takes(c, "endfunction")) {
        mutate_statement(c, false); /* a declaration passes for an assignment without a value */
    }
}

static void mutate_items(cursor *c, const text_list *shaping) {
    while (!at_end(c)) {
        if (cursor_takes(c, "module localparam parameter")) {
            cursor_skip_to(c, ";");
        } else if (cursor_takes(c, "assign wire")) {
            mutate_wires(c);
        } else if (cursor_takes(c, "always")) {
            mutate_statement(c, false);
        } else if (cursor_takes(c, "function")) {
            mutate_function(c, shaping);
        } else if (cursor_takes(c, ".")) {
            mutate_port(c);
        } else {
            c->at++;
        }
    }
}

static text_list find_counters(const source *file) {
    text_list names = {0};
    for (const token *t = file->tokens; t->kind != TOKEN_END; t++) {
        for (bool more = is_among(t->text, "genvar integer"); more && t[1].kind == TOKEN_NAME;) {
            LIST_ADD(&names, "%s", (++t)->text);
            more = is_among(t[1].text, ",");
            t += more;
        }
    }
    return names;
}

/* Adds the functions that are called anywhere but with signals, and tells whether there were any.
 */
static bool find_shaping(const cursor *c, text_list *shaping) {
    const size_t known = shaping->count;
    for (size_t i = 0; i + 1 < c->file->count; i++) {
        const token *t = &c->file->tokens[i];
        if (t->kind == TOKEN_NAME && is_among(t[1].text, "(") && !c->runs[i] &&
            !list_has(shaping, t->text)) {
            LIST_ADD(shaping, "%s", t->text);
        }
    }
    return shaping->count > known;
}

bool mutate_logic(const source *file, mutant_list *list) {
    const size_t before = list->count;
    cursor c = {.file = file, .found = list, .counters = find_counters(file)};
    c.runs = allocate(file->count, sizeof *c.runs);
    text_list shaping = {0};
    do {
        mutants_truncate(list, before);
        memset(c.runs, 0, file->count * sizeof *c.runs);
        c.at = 0;
        mutate_items(&c, &shaping);
    } while (c.trouble == NULL && find_shaping(&c, &shaping));
    list_free(&shaping);
    list_free(&c.counters);
    free(c.runs);
    const token *t = &file->tokens[c.trouble_at];
    return c.trouble == NULL ||
           FAIL("%s:%zu: expected %s, not '%s'", file->path, t->line, c.trouble, t->text);
}
