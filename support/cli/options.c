#include "cli/options.h"

#include "cli/report.h"
#include "input/numbers.h"

#include <inttypes.h>
#include <string.h>

#define LETTERS "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ_"

typedef struct parser {
    const option_group *groups;
    size_t group_count;
    const char *title;
} parser;

/* An option with its value; both are NULL if there is none. */
typedef struct entry {
    const option *option;
    option_value *value;
} entry;

static entry entry_at(const parser *p, size_t index) {
    for (size_t g = 0; g < p->group_count; g++) {
        for (size_t i = 0; p->groups[g].options[i].name != NULL; i++) {
            if (index-- == 0) {
                return (entry){&p->groups[g].options[i], &p->groups[g].values[i]};
            }
        }
    }
    return (entry){NULL, NULL};
}

static bool equals(const char *text, const char *part, size_t length) {
    return strncmp(text, part, length) == 0 && text[length] == '\0';
}

static entry find_named(const parser *p, const char *name, size_t length) {
    entry e = entry_at(p, 0);
    for (size_t i = 1; e.option != NULL; e = entry_at(p, i++)) {
        if (e.option->kind != OPTION_OPERAND && equals(e.option->name, name, length)) {
            break;
        }
    }
    return e;
}

static bool set_number(const option *o, const char *text, uint64_t *number) {
    const uint64_t max = o->max == 0 ? UINT64_MAX : o->max;
    if (o->unlimited != NULL && strcmp(text, o->unlimited) == 0) {
        *number = UINT64_MAX;
    } else if (!parse_number(text, number) || *number < o->min || *number > max) {
        return FAIL("--%s takes a whole number from %" PRIu64 " to the limit of %" PRIu64
                    ", not '%.40s'",
                    o->name, o->min, max, text);
    }
    return true;
}

static bool set_choice(const option *o, const char *text, uint64_t *number) {
    *number = 0;
    for (const char *choice = o->value; *choice != '\0'; (*number)++) {
        const size_t length = strcspn(choice, "|");
        if (equals(text, choice, length)) {
            return true;
        }
        choice += length + (choice[length] == '|');
    }
    return FAIL("--%s takes %s, not '%.40s'", o->name, o->value, text);
}

static bool check_name(const option *o, const char *text) {
    const size_t length = strspn(text, LETTERS "0123456789");
    if (strspn(text, LETTERS) == 0 || text[length] != '\0' || length > MAX_NAME_LENGTH) {
        return FAIL("--%s must be a plain identifier: up to %d letters, digits and underscores, "
                    "with no digit first; '%.60s' is not",
                    o->name, MAX_NAME_LENGTH, text);
    }
    /* Generated names add an underscore, and Verilator cannot find a top module that has two. */
    if (strstr(text, "__") != NULL || text[length - 1] == '_') {
        return FAIL("--%s must be a plain identifier that neither ends in an underscore nor has "
                    "two in a row, which Verilator renames; '%s' is not",
                    o->name, text);
    }
    return true;
}

static bool set_value(entry e, const char *text) {
    e.value->text = text;
    switch (e.option->kind) {
    case OPTION_NUMBER:
        return set_number(e.option, text, &e.value->number);
    case OPTION_CHOICE:
        return set_choice(e.option, text, &e.value->number);
    case OPTION_NAME:
        return check_name(e.option, text);
    default:
        return true;
    }
}

static bool take_operand(const parser *p, const char *word) {
    entry e = entry_at(p, 0);
    for (size_t i = 1; e.option != NULL; e = entry_at(p, i++)) {
        if (e.option->kind == OPTION_OPERAND && !e.value->given) {
            e.value->given = true;
            return set_value(e, word);
        }
    }
    return FAIL("unexpected argument '%.60s'; see `%s --help`", word, p->title);
}

static bool add_text(entry e, const char *text) {
    for (size_t i = 0; i < MAX_REPEATS; i++) {
        if (e.value->texts[i] == NULL) {
            e.value->texts[i] = text;
            return true;
        }
    }
    return FAIL("--%s is given more often than the limit of %d", e.option->name, MAX_REPEATS);
}

/* Takes words[*at], and the next word if that is its value. */
static bool take_option(const parser *p, int count, char *const *words, int *at) {
    const char *word = words[*at];
    const size_t length = strcspn(word, "=");
    const entry e = word[1] == '-' ? find_named(p, word + 2, length - 2) : (entry){NULL, NULL};
    if (e.option == NULL) {
        return FAIL("unknown option '%.60s'; see `%s --help`", word, p->title);
    }
    if (e.value->given && !e.option->repeats) {
        return FAIL("--%s is given twice", e.option->name);
    }
    e.value->given = true;
    if (e.option->kind == OPTION_FLAG) {
        return word[length] == '\0' || FAIL("--%s takes no value", e.option->name);
    }
    const char *text = "";
    if (word[length] == '=') {
        text = word + length + 1;
    } else if (*at + 1 < count && strncmp(words[*at + 1], "--", 2) != 0) {
        text = words[++*at];
    }
    if (*text == '\0') {
        return FAIL("--%s needs a value: %s", e.option->name, e.option->value);
    }
    return add_text(e, text) && set_value(e, text);
}

/* Whether each option of `names` is given, or each is not, as `wanted` says. */
static bool check_company(const parser *p, const option *o, const char *names, bool wanted) {
    while (names != NULL && *names != '\0') {
        const size_t length = strcspn(names, " ");
        const entry other = find_named(p, names, length);
        if ((other.value != NULL && other.value->given) != wanted) {
            return FAIL("--%s %s --%.*s", o->name, wanted ? "needs" : "cannot be combined with",
                        (int)length, names);
        }
        names += length + (names[length] == ' ');
    }
    return true;
}

static bool complete(const parser *p, entry e) {
    const option *o = e.option;
    if (e.value->given) {
        return check_company(p, o, o->excludes, false) && check_company(p, o, o->needs, true);
    }
    if (o->required) {
        const bool named = o->kind != OPTION_OPERAND;
        return FAIL("%s%s is required; see `%s --help`", named ? "--" : "",
                    named ? o->name : o->value, p->title);
    }
    return o->fallback == NULL || set_value(e, o->fallback);
}

bool options_parse(const option_group *groups, size_t group_count, const char *title, int count,
                   char *const *words) {
    const parser p = {groups, group_count, title};
    bool operands_only = false;
    bool ok = true;
    for (int at = 0; ok && at < count; at++) {
        if (operands_only || words[at][0] != '-' || words[at][1] == '\0') {
            ok = take_operand(&p, words[at]);
        } else if (strcmp(words[at], "--") == 0) {
            operands_only = true;
        } else {
            ok = take_option(&p, count, words, &at);
        }
    }
    entry e = entry_at(&p, 0);
    for (size_t i = 1; ok && e.option != NULL; e = entry_at(&p, i++)) {
        ok = complete(&p, e);
    }
    return ok;
}
