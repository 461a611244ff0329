#include "input/map_options.h"

#include "allocate.h"
#include "input/numbers.h"

#include <stdlib.h>
#include <string.h>

const char *map_option_name(map_option which) {
    static const option rows[MAP_OPTION_COUNT] = {MAP_OPTIONS};
    return rows[which].name;
}

/* NAME, or for a part of an address NAME:SIZE. */
static bool take_item(map_option which, char *item, column_list *list) {
    const char *flag = map_option_name(which);
    const bool sized = which == MAP_OPTION_WORD || which == MAP_OPTION_BIT;
    if (list->count == MAP_MAX_LISTED) {
        return FAIL("--%s takes at most %d columns", flag, MAP_MAX_LISTED);
    }
    uint64_t *size = &list->sizes[list->count];
    char *colon = sized ? strchr(item, ':') : NULL;
    if (colon != NULL) {
        *colon = '\0';
        if (!parse_number(colon + 1, size) || *size == 0) {
            return FAIL("--%s: a column's size is a whole number from 1, not '%.40s'", flag,
                        colon + 1);
        }
    }
    column_name *name = &list->names[list->count++];
    *name = column_name_read(item);
    if (name->text[0] == '\0') {
        return FAIL("--%s takes names between commas; a first column without one is column_1",
                    flag);
    }
    return !sized || list->count == 1 || *size > 0 ||
           FAIL("--%s needs the size of each column but the first: write %s:N, where its values "
                "are 0 to N - 1",
                flag, name->text);
}

static bool parse_list(map_option which, const char *text, column_list *list) {
    list->given = true;
    if (which == MAP_OPTION_HEX && strcmp(text, "none") == 0) {
        return true;
    }
    char *copy = allocate_text("%s,", text);
    bool ok = true;
    for (char *item = copy; ok && *item != '\0';) {
        char *comma = item + strcspn(item, ",");
        *comma = '\0';
        ok = take_item(which, item, list);
        item = comma + 1;
    }
    free(copy);
    if (ok && which == MAP_OPTION_VALUE && list->count != 1) {
        return FAIL("--map-value takes one column");
    }
    if (ok && which == MAP_OPTION_DATA && list->count != 2) {
        return FAIL("--map-data takes two columns: the expected data, then the data read");
    }
    return ok;
}

bool map_format_parse(const option_value *values, uint32_t length, map_format *format) {
    *format = (map_format){.word_bits = length};
    if (values[MAP_OPTION_WORD_BITS].given) {
        format->word_bits = (uint32_t)values[MAP_OPTION_WORD_BITS].number;
        format->word_bits_given = true;
    }
    for (map_option which = 0; which < MAP_OPTION_WORD_BITS; which++) {
        if (values[which].given && !parse_list(which, values[which].text, &format->lists[which])) {
            return false;
        }
    }
    return true;
}
