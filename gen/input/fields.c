#include "input/fields.h"

#include <ctype.h>
#include <string.h>

bool is_comment(const char *text) {
    static const char *const errors[] = {"#N/A",   "#REF!", "#VALUE!", "#DIV/0!",
                                         "#NAME?", "#NUM!", "#NULL!"};
    for (size_t i = 0; text[0] == '#' && i < sizeof errors / sizeof *errors; i++) {
        if (strncmp(text, errors[i], strlen(errors[i])) == 0) {
            return false;
        }
    }
    return text[0] == '#' || (text[0] == '/' && text[1] == '/');
}

static bool separates(char c, char separator) {
    return separator == ' ' ? isblank((unsigned char)c) : c == separator;
}

/* Copies from behind an opening quote. Returns what follows the closing one, or NULL. */
static const char *copy_quoted(const char *from, char **to) {
    for (; *from != '\0'; from++) {
        if (*from == '"' && *++from != '"') {
            return from;
        }
        *(*to)++ = *from;
    }
    return NULL;
}

static const char *copy_plain(const char *from, char **to, char separator, bool comments) {
    for (; *from != '\0'; from++) {
        if (comments && isblank((unsigned char)*from) && is_comment(from + strspn(from, " \t"))) {
            return from + strlen(from);
        }
        if (separates(*from, separator)) {
            break;
        }
        *(*to)++ = *from;
    }
    return from;
}

const char *fields_split(fields *row, const char *line, char separator, size_t comments_from) {
    char *to = row->storage;
    row->count = 0;
    for (size_t index = 0; *line != '\0'; index++) {
        char *start = to;
        line += strspn(line, separator == '\t' ? " " : " \t");
        if (*line == '"') {
            line = copy_quoted(line + 1, &to);
        }
        if (line == NULL) {
            return "a quote is not closed on this line";
        }
        line = copy_plain(line, &to, separator, index >= comments_from);
        line += *line != '\0';
        while (to > start && isblank((unsigned char)to[-1])) {
            to--;
        }
        *to++ = '\0';
        if (index < MAX_FIELDS) {
            row->field[index] = start + strspn(start, " \t");
        } else if (*start != '\0') {
            return "the row has more than the limit of 256 columns";
        }
        row->count = *start != '\0' ? index + 1 : row->count;
    }
    return NULL;
}
