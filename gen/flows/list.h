/* A growing list of texts, such as the arguments of a program. */
#ifndef RMSTUCK_FLOWS_LIST_H
#define RMSTUCK_FLOWS_LIST_H

#include "allocate.h"

/* {0} is the empty list. Any other has a NULL after its last item. */
typedef struct text_list {
    char **items;
    size_t count;
} text_list;

/* The list frees the text. */
void list_take(text_list *list, char *text);
#define LIST_ADD(list, ...) list_take(list, allocate_text(__VA_ARGS__))

/* Adds the words of `text`, which any of the `separators` part. */
void list_add_words(text_list *list, const char *text, const char *separators);

/* The words of a repeated option, between commas or blanks. A NULL ends `texts`. */
text_list list_of_option(const char *const *texts);

bool list_has(const text_list *list, const char *text);

/* The caller frees the text. */
char *list_join(const text_list *list, const char *separator);

void list_free(text_list *list);

#endif
