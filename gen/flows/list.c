#include "flows/list.h"

#include <stdlib.h>
#include <string.h>

void list_take(text_list *list, char *text) {
    list->items = reallocate(list->items, list->count + 2, sizeof *list->items);
    list->items[list->count++] = text;
    list->items[list->count] = NULL;
}

void list_add_words(text_list *list, const char *text, const char *separators) {
    for (text += strspn(text, separators); *text != '\0'; text += strspn(text, separators)) {
        const size_t length = strcspn(text, separators);
        LIST_ADD(list, "%.*s", (int)length, text);
        text += length;
    }
}

text_list list_of_option(const char *const *texts) {
    text_list list = {0};
    for (; *texts != NULL; texts++) {
        list_add_words(&list, *texts, ", \t\n");
    }
    return list;
}

bool list_has(const text_list *list, const char *text) {
    for (size_t i = 0; i < list->count; i++) {
        if (strcmp(list->items[i], text) == 0) {
            return true;
        }
    }
    return false;
}

char *list_join(const text_list *list, const char *separator) {
    char *text = allocate(1, 1);
    for (size_t i = 0; i < list->count; i++) {
        char *longer = allocate_text("%s%s%s", text, i > 0 ? separator : "", list->items[i]);
        free(text);
        text = longer;
    }
    return text;
}

void list_free(text_list *list) {
    for (size_t i = 0; i < list->count; i++) {
        free(list->items[i]);
    }
    free(list->items);
    *list = (text_list){0};
}
