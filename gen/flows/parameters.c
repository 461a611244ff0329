#include "flows/parameters.h"

#include "allocate.h"
#include "input/numbers.h"
#include "input/text.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

char *parameter_name(const char *setting) {
    return allocate_text("%.*s", (int)strcspn(setting, "="), setting);
}

const char *parameter_value(const text_list *settings, const char *name) {
    const size_t length = strlen(name);
    for (size_t i = 0; i < settings->count; i++) {
        if (strncmp(settings->items[i], name, length) == 0 && settings->items[i][length] == '=') {
            return settings->items[i] + length + 1;
        }
    }
    return NULL;
}

/* A parameter is a Verilog integer, unless it is named as an address. */
static uint64_t largest_value(const char *name) {
    const char *suffix = strrchr(name, '_');
    return suffix != NULL && strcmp(suffix, "_ADDR") == 0 ? INT64_MAX : INT32_MAX;
}

static bool parse_one(parameters *all, const char *word) {
    const char *equals = strchr(word, '=');
    char *name = parameter_name(word);
    const uint64_t largest = largest_value(name);
    uint64_t number = 0;
    if (equals == NULL || !parse_number(equals + 1, &number) || number > largest) {
        free(name);
        return FAIL("a parameter is set as NAME=NUMBER, from 0 to %" PRIu64 ", not as '%.60s'",
                    largest, word);
    }
    const bool fresh =
        parameter_value(&all->given, name) == NULL || FAIL("the parameter %s is set twice", name);
    LIST_ADD(&all->given, "%s=%" PRIu64, name, number);
    free(name);
    return fresh;
}

bool parameters_parse(parameters *all, const char *const *texts) {
    *all = (parameters){0};
    text_list words = list_of_option(texts);
    bool ok = true;
    for (size_t i = 0; ok && i < words.count; i++) {
        ok = parse_one(all, words.items[i]);
    }
    list_free(&words);
    return ok;
}

void parameters_free(parameters *all) {
    list_free(&all->given);
    list_free(&all->declared);
}

/* A declaration has a line of its own, and the name is the last word before its equals sign. */
bool parameters_declared(const char *path, text_list *names) {
    text_reader *reader = text_open(path);
    for (const char *line = NULL; reader != NULL && (line = text_next(reader)) != NULL;) {
        char *head = parameter_name(line);
        text_list words = {0};
        list_add_words(&words, head, " \t");
        if (words.count > 1 && strcmp(words.items[0], "parameter") == 0) {
            LIST_ADD(names, "%s", words.items[words.count - 1]);
        }
        list_free(&words);
        free(head);
    }
    return reader != NULL && text_close(reader);
}

bool parameters_for(parameters *all, const char *path, text_list *taken) {
    text_list names = {0};
    const bool ok = all->given.count == 0 || parameters_declared(path, &names);
    for (size_t i = 0; i < names.count; i++) {
        const char *value = parameter_value(&all->given, names.items[i]);
        if (value != NULL) {
            LIST_ADD(taken, "%s=%s", names.items[i], value);
        }
        if (!list_has(&all->declared, names.items[i])) {
            LIST_ADD(&all->declared, "%s", names.items[i]);
        }
    }
    list_free(&names);
    return ok;
}

char *parameter_as_verilog(const char *setting) {
    char *name = parameter_name(setting);
    char *text = allocate_text("%s=%s%s", name, largest_value(name) > INT32_MAX ? "64'd" : "",
                               strchr(setting, '=') + 1);
    free(name);
    return text;
}

bool parameters_all_taken(const parameters *all) {
    char *known = list_join(&all->declared, ", ");
    bool ok = true;
    for (size_t i = 0; ok && i < all->given.count; i++) {
        char *name = parameter_name(all->given.items[i]);
        ok = list_has(&all->declared, name) ||
             FAIL("there is no parameter '%.40s' to set; the chosen modules have %s", name,
                  all->declared.count > 0 ? known : "none");
        free(name);
    }
    free(known);
    return ok;
}

json_t *parameters_json(const text_list *settings) {
    json_t *object = json_object();
    for (size_t i = 0; i < settings->count; i++) {
        char *name = parameter_name(settings->items[i]);
        const json_int_t number = strtoll(parameter_value(settings, name), NULL, 10);
        (void)json_object_set_new(object, name, json_integer(number));
        free(name);
    }
    return object;
}
