#include "input/map_comment.h"

#include <ctype.h>
#include <string.h>

bool map_comment_differs(const map_header *header) {
    for (size_t i = 0; i < header->columns; i++) {
        const column_kind kind = header->names[i].kind;
        const bool misplaced =
            header->columns == 2 && (i == 0 ? kind == COLUMN_VALUE : column_locates(kind));
        if (map_header_knows(header, i) &&
            (misplaced || kind == COLUMN_PLACE || kind == COLUMN_WORD || kind == COLUMN_EXPECTED)) {
            return true;
        }
    }
    return false;
}

static size_t count_known(const map_header *header) {
    size_t known = 0;
    for (size_t i = 0; i < header->columns; i++) {
        known += map_header_knows(header, i);
    }
    return known;
}

/* Between blanks every word must be a known name. A list may have others among them. */
static bool are_names(const fields *names, const map_header *header) {
    bool single_words = true;
    size_t fillers = 0;
    size_t hints = 0;
    for (size_t i = 0; i < names->count; i++) {
        const char *field = names->field[i];
        single_words = single_words && strpbrk(field, " \t=") == NULL && *field != '\0' &&
                       !isdigit((unsigned char)*field);
        fillers += strcmp(field, "and") == 0 || strcmp(field, "|") == 0;
        hints += header->names[i].kind > COLUMN_REMARK;
    }
    if (header->separator == ' ') {
        return count_known(header) + fillers == names->count;
    }
    return single_words || (count_known(header) > 0 && hints >= 2);
}

/* "bit address" and "stuck bit" each name one thing. */
static bool is_one_name(const map_header *header) {
    const column_kind second = header->names[1].kind;
    return header->separator == ' ' && header->columns == 2 &&
           ((strcmp(header->names[0].text, "bit") == 0 && second == COLUMN_ADDRESS) ||
            (strncmp(header->names[0].text, "stuck", strlen("stuck")) == 0 &&
             second != COLUMN_ADDRESS && header->names[1].match != MATCH_STANDARD));
}

static comment_kind read_names(const char *text, const map_format *format, fields *names,
                               map_header *header) {
    const char *first_mark = strpbrk(text, ",;\t");
    const char separator = *(first_mark != NULL ? first_mark : " ");
    const char *problem = fields_split(names, text, separator, 1);
    if (problem == FIELDS_PAST_LIMIT && separator != ' ') {
        (void)snprintf(header->problem, sizeof header->problem, "%s", problem);
        return COMMENT_DIFFERS;
    }
    if (problem != NULL || names->count < 2) {
        return COMMENT_PROSE;
    }
    const bool complete = map_header_resolve(header, names, separator, format);
    if (is_one_name(header)) {
        return COMMENT_PROSE;
    }
    if (complete && header->standard && (separator != ' ' || header->columns == 2)) {
        return COMMENT_STANDARD;
    }
    if (complete) {
        return are_names(names, header) ? COMMENT_COMPLETE : COMMENT_POSSIBLE;
    }
    if (!are_names(names, header)) {
        return COMMENT_PROSE;
    }
    if (map_comment_differs(header)) {
        return COMMENT_DIFFERS;
    }
    return header->known >= names->count ? COMMENT_AGREES : COMMENT_STRANGE;
}

comment_kind map_comment_read(const char *text, const map_format *format, fields *names,
                              map_header *header) {
    /* A label, as in "columns: word, bit". */
    const size_t label = strcspn(text, ":,;");
    if (text[label] == ':') {
        const char *rest = text + label + 1;
        const comment_kind kind = read_names(rest + strspn(rest, " \t"), format, names, header);
        if (kind != COMMENT_PROSE) {
            return kind == COMMENT_STANDARD ? COMMENT_COMPLETE : kind;
        }
    }
    return read_names(text + strspn(text, " "), format, names, header);
}

bool map_comment_names_a_place(const char *text) {
    const size_t size = strcspn(text, "0123456789");
    char start[COLUMN_NAME_SIZE];
    (void)snprintf(start, sizeof start, "%.*s", (int)size, text);
    return text[size] != '\0' && column_name_read(start).kind == COLUMN_PLACE;
}
