#include "input/fields.h"

#include <ctype.h>
#include <string.h>

const char FIELDS_PAST_LIMIT[] = "the line has more than the limit of 256 columns";

/* In any language: #REF!, #WERT!, #NAME?, #DIV/0!, #N/A, #Н/Д, and the German #NV. */
static bool is_spreadsheet_error(const char *name) {
    const size_t length = strcspn(name, "!?/,;\" \t");
    for (size_t i = 0; i < length; i++) {
        if (islower((unsigned char)name[i])) {
            return false;
        }
    }
    const bool marked = strspn(name + length, "!?/") > 0;
    return (isupper((unsigned char)name[0]) || (unsigned char)name[0] > 0x7f) &&
           (marked || (length == 2 && strncmp(name, "NV", 2) == 0));
}

bool is_comment(const char *text) {
    return text[0] == '#' ? !is_spreadsheet_error(text + 1) : text[0] == '/' && text[1] == '/';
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
    row->written = 0;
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
        row->written = index + 1 + (*line != '\0' && separator != ' ');
        line += *line != '\0';
        while (to > start && isblank((unsigned char)to[-1])) {
            to--;
        }
        *to++ = '\0';
        if (index < MAX_FIELDS) {
            row->field[index] = start + strspn(start, " \t");
        } else if (*start != '\0') {
            return FIELDS_PAST_LIMIT;
        }
        row->count = *start != '\0' ? index + 1 : row->count;
    }
    return NULL;
}

bool fields_is_empty(const fields *row, size_t index) {
    return index < row->written && (index >= row->count || *row->field[index] == '\0');
}
