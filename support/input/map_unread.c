#include "input/map_unread.h"

#include "input/numbers.h"

#include <string.h>

/* FNV-1a. */
static uint64_t hash_more(uint64_t hash, const char *text) {
    for (; *text != '\0'; text++) {
        hash = (hash ^ (unsigned char)*text) * UINT64_C(0x100000001b3);
    }
    return hash;
}

/* Mixed, so that sums of hashes do not cancel, and never 0. */
static uint64_t hash_field(size_t column, const char *text) {
    uint64_t hash = hash_more(UINT64_C(0xcbf29ce484222325) + (column << 8), text);
    hash = (hash ^ hash >> 32) * UINT64_C(0x9e3779b97f4a7c15);
    return (hash ^ hash >> 32) | 1;
}

static bool is_followed(const map_unread *unread, size_t columns, const unread_column *column) {
    for (size_t i = 0; i < columns; i++) {
        if (unread->under[i] == column) {
            return true;
        }
    }
    return false;
}

bool map_unread_follow(map_unread *unread, const map_header *header, text_reader *reader) {
    for (size_t i = 0; i < header->columns; i++) {
        unread->under[i] = NULL;
        if (header->claimed[i]) {
            continue;
        }
        size_t at = 0;
        while (at < unread->count &&
               (!column_names_equal(&unread->columns[at].name, &header->names[i]) ||
                is_followed(unread, i, &unread->columns[at]))) {
            at++;
        }
        if (at == MAX_FIELDS) {
            return TEXT_FAIL(reader, "the headers name more than the limit of %d columns",
                             MAX_FIELDS);
        }
        if (at == unread->count) {
            unread->columns[unread->count++].name = header->names[i];
        }
        unread->under[i] = &unread->columns[at];
    }
    return true;
}

/* Data frames number their rows in a first column without a name. */
static bool may_number_rows(const unread_column *column) {
    return strcmp(column->name.text, "column_1") == 0;
}

static void follow_numbering(map_unread *unread, const char *text) {
    uint64_t number = 0;
    if (!parse_number(text, &number) || (number > 1 && number != unread->next_number)) {
        unread->numbering_broken = true;
    }
    unread->next_number = number + 1;
}

bool map_unread_take(map_unread *unread, const map_header *header, const fields *row,
                     text_reader *reader, row_print *print) {
    *print = (row_print){0};
    for (size_t i = 0; i < header->columns; i++) {
        unread_column *column = unread->under[i];
        if (column == NULL) {
            continue;
        }
        const char *text = i < row->count ? row->field[i] : "";
        const uint64_t hash = hash_field((size_t)(column - unread->columns), text);
        column->first = column->first == 0 ? hash : column->first;
        column->varies = column->varies || hash != column->first;
        if (column->varies && column_locates(column->name.kind)) {
            return TEXT_FAIL(reader,
                             "the column %s varies and may be part of the address: list it in "
                             "--map-word or --map-bit, with sizes as in bank,row:1024,col:8, or "
                             "give --map-ignore %s",
                             column->name.text, column->name.text);
        }
        if (i == 0 && may_number_rows(column)) {
            follow_numbering(unread, text);
        }
        if (*text != '\0') {
            *(column->name.kind == COLUMN_REMARK ? &print->remarks : &print->others) += hash;
        }
    }
    return true;
}

static void add_name(name_list *list, const unread_column *column) {
    const size_t size = strlen(list->text);
    if (size + 1 + strlen(column->name.text) < sizeof list->text) {
        (void)snprintf(list->text + size, sizeof list->text - size, "%s%s", size > 0 ? "," : "",
                       column->name.text);
    }
}

name_list map_unread_varying(const map_unread *unread, bool remarks) {
    name_list varying = {""};
    name_list all = {""};
    for (size_t i = 0; i < unread->count; i++) {
        const unread_column *column = &unread->columns[i];
        if ((column->name.kind == COLUMN_REMARK) == remarks) {
            add_name(&all, column);
            if (column->varies) {
                add_name(&varying, column);
            }
        }
    }
    /* Rows of joined files may differ in a column that only one of them has. */
    return varying.text[0] != '\0' ? varying : all;
}

void map_unread_note(const map_unread *unread) {
    name_list doubtful = {""};
    for (size_t i = 0; i < unread->count; i++) {
        const unread_column *column = &unread->columns[i];
        const column_kind kind = column->name.kind;
        const bool numbering = may_number_rows(column) && !unread->numbering_broken;
        if ((column_locates(kind) && column->first != 0) ||
            (kind == COLUMN_UNKNOWN && column->varies && !numbering)) {
            add_name(&doubtful, column);
        }
    }
    if (doubtful.text[0] != '\0') {
        report("note: the fault map is read without %s; list what is part of the address in "
               "--map-word, and the rest in --map-ignore",
               doubtful.text);
    }
}
