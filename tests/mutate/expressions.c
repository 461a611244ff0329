/*
 * An expression without a signal in it counts as one constant, however it is written. It is changed
 * as a whole where it is used, which is how parameters get mutated without a second elaboration.
 */
#include "expressions.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

typedef struct expression {
    span tokens;
    bool constant;
    const char *operation; /* the outermost operator; NULL for a name, a call or a concatenation */
} expression;

/* The binary operators, from the weakest binding to the strongest. */
static const char *const levels[] = {
    "||",  "&&",    "|",  "^ ~^", "&", "== != === !==", "< <= > >=", "<< >> <<< >>>",
    "+ -", "* / %", "**",
};
enum { LEVELS = sizeof levels / sizeof *levels };

typedef struct swap {
    const char *from, *to;
} swap;

/* A test of equality is dropped or forced, but not inverted, which any check would catch. */
static const swap binary_swaps[] = {{"<", "<="},  {"<=", "<"},  {">", ">="}, {">=", ">"},
                                    {"<<", ">>"}, {">>", "<<"}, {"+", "-"},  {"-", "+"},
                                    {"^", "|"},   {NULL, NULL}};

/* A reduction by OR stands for the bare operand where the result must stay one bit wide. */
static const swap unary_swaps[] = {{"!", "|"}, {"~", ""},    {"-", ""},    {"&", "|"},  {"|", "&"},
                                   {"^", "|"}, {"~&", "~|"}, {"~|", "~&"}, {NULL, NULL}};

static expression parse(cursor *c);

static const char *swapped(const swap *swaps, const char *sign) {
    while (swaps->from != NULL && strcmp(swaps->from, sign) != 0) {
        swaps++;
    }
    return swaps->to;
}

/* Replaces `part` by itself between `before` and `after`; by `before` alone if `after` is NULL. */
static void rewrite(cursor *c, span part, const char *before, const char *after,
                    const char *change) {
    char *text = source_quote(c->file, part);
    mutants_add(c->found, c->file, part, part.first,
                after != NULL ? allocate_text("%s%s%s", before, text, after)
                              : allocate_text("%s", before),
                allocate_text("[%.60s] %s", text, change));
    free(text);
}

static void change_constant(cursor *c, expression e) {
    if (e.constant) {
        rewrite(c, e.tokens, "(", ") ^ 1'b1", "with its lowest bit flipped");
    }
}

static void force_condition(cursor *c, expression e) {
    rewrite(c, e.tokens, "1'b1", NULL, "always true");
    rewrite(c, e.tokens, "1'b0", NULL, "never true");
}

/* Parameters and macros are in capitals, in this project as in most. */
static bool is_parameter(const char *name) {
    return *name == '`' || *name == '$' || isupper((unsigned char)*name);
}

static bool holds_only_parameters(const cursor *c, span part, bool or_counters) {
    for (const token *t = &c->file->tokens[part.first]; t < &c->file->tokens[part.end]; t++) {
        if (t->kind == TOKEN_NAME && !is_parameter(t->text) &&
            !(or_counters && (list_has(&c->counters, t->text) || is_among(t[1].text, "(")))) {
            return false;
        }
    }
    return true;
}

/* Arguments or the parts of a concatenation, up to and past `closer`. Whether all are constant. */
static bool parse_list(cursor *c, const char *closer) {
    const size_t before = c->found->count;
    bool constant = true;
    do {
        const expression item = parse(c);
        if (cursor_takes(c, "{")) {
            constant = parse_list(c, "}") && constant; /* the item was a count of copies */
        } else if (!is_among(c->file->tokens[item.tokens.first].text, "{")) {
            change_constant(c, item); /* but not padding, which may have no bits */
        }
        constant = constant && item.constant;
    } while (cursor_takes(c, ","));
    cursor_expect(c, closer);
    if (constant) {
        mutants_truncate(c->found, before);
    }
    return constant;
}

static void change_index(cursor *c, span whole, size_t bracket) {
    const span index = {bracket + 1, whole.end - 1};
    bool plain = holds_only_parameters(c, index, false);
    for (size_t i = index.first; i < index.end; i++) {
        plain = plain && !is_among(c->file->tokens[i].text, ": +: -:");
    }
    if (plain) {
        char *name = source_quote(c->file, (span){whole.first, bracket});
        char *number = source_quote(c->file, index);
        char *neighbour = allocate_text("%s[(%s) ^ 1]", name, number);
        rewrite(c, whole, neighbour, NULL, "with the lowest bit of its index flipped");
        free(neighbour);
        free(number);
        free(name);
    }
}

static expression parse_name(cursor *c) {
    expression e = {.tokens.first = c->at++};
    if (cursor_takes(c, "(")) {
        e.constant = parse_list(c, ")");
        c->runs[e.tokens.first] = !e.constant;
        e.tokens.end = c->at;
        return e;
    }
    size_t last_bracket = 0;
    while (cursor_sees(c, "[ .")) {
        last_bracket = cursor_takes(c, ".") ? 0 : c->at;
        cursor_skip(c);
    }
    e.tokens.end = c->at;
    e.constant = holds_only_parameters(c, e.tokens, true);
    if (!e.constant && last_bracket != 0) {
        change_index(c, e.tokens, last_bracket);
    }
    return e;
}

static expression parse_operand(cursor *c) {
    const token *t = cursor_token(c);
    expression e = {.tokens.first = c->at, .constant = true};
    if (cursor_takes(c, "! ~ - + & | ^ ~& ~| ~^")) {
        const expression operand = parse_operand(c);
        const char *other = swapped(unary_swaps, t->text);
        e.constant = operand.constant;
        e.operation = "unary";
        if (!e.constant && other != NULL) {
            char *text = source_quote(c->file, operand.tokens);
            char *replacement = allocate_text("%s(%s)", other, text);
            char *change = is_among(t->text, "! ~ -") ? allocate_text("without its %s", t->text)
                                                      : allocate_text("reduced by %s", other);
            rewrite(c, (span){e.tokens.first, c->at}, replacement, NULL, change);
            free(change);
            free(replacement);
            free(text);
        }
    } else if (cursor_takes(c, "(")) {
        e.constant = parse(c).constant;
        e.operation = "(";
        cursor_expect(c, ")");
    } else if (cursor_takes(c, "{")) {
        e.constant = parse_list(c, "}");
    } else if (t->kind == TOKEN_NAME) {
        return parse_name(c);
    } else if (t->kind == TOKEN_LITERAL) {
        c->at++;
    } else {
        cursor_fail(c, "an operand");
    }
    e.tokens.end = c->at;
    return e;
}

static void drop_term(cursor *c, span whole, span dropped, span kept, bool one_bit) {
    char *gone = source_quote(c->file, dropped);
    char *rest = source_quote(c->file, kept);
    mutants_add(c->found, c->file, whole, dropped.first,
                allocate_text("%s(%s)", one_bit ? "|" : "", rest),
                allocate_text("[%.60s] dropped", gone));
    free(rest);
    free(gone);
}

static void swap_operator(cursor *c, expression left, expression right, const char *other) {
    const size_t at = left.tokens.end;
    char *head = source_quote(c->file, left.tokens);
    char *tail = source_quote(c->file, right.tokens);
    mutants_add(c->found, c->file, (span){left.tokens.first, right.tokens.end}, at,
                allocate_text("(%s) %s (%s)", head, other, tail),
                allocate_text("[%s %.60s] with %s", c->file->tokens[at].text, tail, other));
    free(tail);
    free(head);
}

static void mutate_binary(cursor *c, expression left, const char *sign, expression right) {
    const span whole = {left.tokens.first, right.tokens.end};
    const bool logical = is_among(sign, "&& ||");
    const bool bitwise = is_among(sign, "& | ^");
    if (logical || bitwise) {
        /* In a chain, the terms further left have had their turn. */
        if (left.constant || left.operation == NULL || strcmp(left.operation, sign) != 0) {
            drop_term(c, whole, (span){whole.first, right.tokens.first}, right.tokens, logical);
        }
        drop_term(c, whole, (span){left.tokens.end, whole.end}, left.tokens, logical);
    }
    const char *other = swapped(binary_swaps, sign);
    if (other != NULL) {
        swap_operator(c, left, right, other);
    }
    const expression constant = left.constant ? left : right;
    if (!logical) {
        change_constant(c, constant);
    }
    if (constant.constant && strcmp(sign, "&") == 0) {
        rewrite(c, constant.tokens, "1'b0", NULL, "set to 0");
    }
}

static expression parse_binary(cursor *c, size_t level) {
    if (level == LEVELS) {
        return parse_operand(c);
    }
    expression left = parse_binary(c, level + 1);
    while (cursor_sees(c, levels[level])) {
        const char *sign = c->file->tokens[c->at++].text;
        const expression right = parse_binary(c, level + 1);
        const bool constant = left.constant && right.constant;
        if (!constant) {
            mutate_binary(c, left, sign, right);
        }
        left = (expression){{left.tokens.first, c->at}, constant, sign};
    }
    return left;
}

static expression parse(cursor *c) {
    const expression condition = parse_binary(c, 0);
    if (!cursor_takes(c, "?")) {
        return condition;
    }
    const expression yes = parse(c);
    cursor_expect(c, ":");
    const expression no = parse(c);
    const bool constant = condition.constant && yes.constant && no.constant;
    if (!constant) {
        force_condition(c, condition);
        change_constant(c, yes);
        change_constant(c, no);
    }
    return (expression){{condition.tokens.first, c->at}, constant, "?"};
}

void mutate_condition(cursor *c) {
    force_condition(c, parse(c));
}

span mutate_value(cursor *c) {
    const expression e = parse(c);
    change_constant(c, e);
    if (!e.constant && e.operation == NULL) {
        rewrite(c, e.tokens, "1'b0", NULL, "tied to 0");
    }
    return e.tokens;
}
