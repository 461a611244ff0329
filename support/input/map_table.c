#include "input/map_table.h"

#include <ctype.h>
#include <inttypes.h>
#include <string.h>

static const char SEPARATORS[] = ",;\t ";

static bool is_started(const map_table *table) {
    return table->header.separator != '\0';
}

static void adopt(map_table *table, const map_header *header, char separator) {
    table->header = *header;
    table->header.separator = separator;
    table->header_line = text_line(table->reader);
    table->comment = COMMENT_PROSE;
    table->title_line = 0;
    table->title_known = 0;
}

/* Keeps the reason for which this line is no header, in case none follows. */
static void pass_over(map_table *table, size_t known, const char *problem) {
    if (table->title_line == 0 || known > table->title_known) {
        table->title_line = text_line(table->reader);
        table->title_known = known;
        (void)snprintf(table->title_problem, sizeof table->title_problem, "%s", problem);
    }
}

static bool take_header(map_table *table, const char *line) {
    for (const char *separator = SEPARATORS; *separator != '\0'; separator++) {
        const char *problem = fields_split(&table->trial_names, line, *separator, 1);
        if (problem == FIELDS_PAST_LIMIT && !table->has_rows) {
            pass_over(table, *separator == ' ' ? 1 : MAX_FIELDS, problem);
        }
        if (problem != NULL || table->trial_names.count < 2) {
            continue;
        }
        const bool complete =
            map_header_resolve(&table->trial, &table->trial_names, *separator, table->format);
        /* The words of a note in a damaged row are no header. */
        if (table->has_rows && *separator == ' ' && table->header.separator != ' ' &&
            !table->trial.standard) {
            continue;
        }
        if (complete) {
            adopt(table, &table->trial, *separator);
            table->header_is_firm = true;
            return true;
        }
        if (table->trial.known >= (*separator == ' ' || is_started(table) ? 2 : 1)) {
            pass_over(table, table->trial.known, table->trial.problem);
        }
    }
    return false;
}

static void take_comment(map_table *table, const char *text) {
    if (table->has_rows && table->section_line == 0 && map_comment_names_a_place(text)) {
        table->section_line = text_line(table->reader);
    }
    if (table->comment == COMMENT_STANDARD || (table->header_is_firm && !table->has_rows)) {
        return;
    }
    const comment_kind kind =
        map_comment_read(text, table->format, &table->trial_names, &table->trial);
    const bool counts = table->header_is_firm ? kind == COMMENT_STANDARD : kind != COMMENT_PROSE;
    if (counts && kind >= table->comment) {
        table->comment = kind;
        table->comment_line = text_line(table->reader);
        table->commented = table->trial;
    }
}

/* Loosely, so that a bad number gets its own message. Dates and times are not numbers. */
static bool looks_numeric(const char *field) {
    const bool hex = *field != '\0' && field[strspn(field, "0123456789abcdefABCDEF")] == '\0';
    return hex || (isdigit((unsigned char)*field) && strpbrk(field, "-/: \t") == NULL);
}

/* Splits the line, and tells whether it has a number where the header has its address. */
static bool splits_as_row(map_table *table, const char *line, const map_header *header,
                          char separator) {
    const map_option role =
        map_header_has(header, MAP_OPTION_BIT) ? MAP_OPTION_BIT : MAP_OPTION_WORD;
    return fields_split(&table->row, line, separator, header->last_read) == NULL &&
           table->row.count > header->last_read &&
           looks_numeric(table->row.field[header->roles[role].columns[0]]);
}

/* The separator of a line that starts with two numbers, or 0. */
static char split_bare(map_table *table, const char *line) {
    const fields *row = &table->row;
    const bool hex = table->format->lists[MAP_OPTION_HEX].given;
    for (const char *separator = SEPARATORS; *separator != '\0'; separator++) {
        if (fields_split(&table->row, line, *separator, 1) == NULL && row->count >= 2 &&
            looks_numeric(row->field[0]) && looks_numeric(row->field[1]) &&
            (hex ||
             (isdigit((unsigned char)*row->field[0]) && isdigit((unsigned char)*row->field[1]))) &&
            strchr(row->field[1], ';') == NULL) {
            return *separator;
        }
    }
    return '\0';
}

/* Whether the line would be a row under that header, but for an empty value that `problem` names.
 */
static bool lacks_a_value(map_table *table, const char *line, const map_header *header,
                          char problem[MAP_PROBLEM_SIZE]) {
    for (const char *separator = SEPARATORS; *separator != '\0'; separator++) {
        const fields *row = &table->trial_names;
        if (fields_split(&table->trial_names, line, *separator, header->last_read) == NULL &&
            row->count > 0 &&
            (looks_numeric(row->field[0]) || looks_numeric(row->field[row->count - 1])) &&
            map_header_finds_empty(header, row, problem)) {
            return true;
        }
    }
    return false;
}

/* Takes the comment above this line for its header, if the line fits it. */
static bool adopt_comment(map_table *table, const char *line) {
    const map_header *header = &table->commented;
    const char separators[] = {header->separator, ',', ';', '\t', ' ', '\0'};
    if (table->comment != COMMENT_POSSIBLE && table->comment < COMMENT_COMPLETE) {
        return false;
    }
    const bool may_be_short = table->comment == COMMENT_STANDARD && !is_started(table);
    for (const char *at = separators + (header->separator == ' '); *at != '\0'; at++) {
        if (splits_as_row(table, line, header, *at) &&
            (may_be_short || table->row.count == header->columns)) {
            table->header_is_firm = table->comment == COMMENT_STANDARD;
            adopt(table, header, *at);
            return true;
        }
    }
    return false;
}

/* A comment above a row of `columns` that it is no header for: harmless, doubtful or wrong. */
static bool dismiss_comment(map_table *table, const char *line, size_t columns) {
    char problem[MAP_PROBLEM_SIZE];
    const comment_kind kind = table->comment;
    const map_header *header = &table->commented;
    table->comment = COMMENT_PROSE;
    if (kind == COMMENT_DIFFERS || (!is_started(table) && columns > 2 &&
                                    (kind == COMMENT_STRANGE || kind == COMMENT_AGREES))) {
        text_report(table->reader, table->comment_line, "this comment names columns, but %s",
                    header->problem);
    } else if (kind == COMMENT_COMPLETE && map_comment_differs(header) &&
               lacks_a_value(table, line, header, problem)) {
        (void)TEXT_FAIL(table->reader, "%s", problem);
    } else if (kind == COMMENT_COMPLETE && map_comment_differs(header)) {
        text_report(table->reader, table->comment_line,
                    "this comment names %zu columns, but line %" PRIu64
                    " does not have them; mend one or the other",
                    header->columns, text_line(table->reader));
    } else if (kind == COMMENT_COMPLETE ||
               (kind == COMMENT_STRANGE && header->columns == columns)) {
        table->strange_line = table->comment_line;
    }
    return !text_failed(table->reader);
}

/* Sets table->trial to the columns of a table without a header, unless the options name others. */
static bool try_bare_header(map_table *table, char separator) {
    (void)fields_split(&table->trial_names, "bit_address,stuck_value", ',', 1);
    return map_header_resolve(&table->trial, &table->trial_names, separator, table->format);
}

static bool start_bare(map_table *table, char separator) {
    if (!try_bare_header(table, separator)) {
        return TEXT_FAIL(table->reader,
                         "a table without a header has the columns bit_address and stuck_value; "
                         "add a header that names those of the options");
    }
    adopt(table, &table->trial, separator);
    return true;
}

static bool refuse_title(const map_table *table) {
    text_report(table->reader, table->title_line, "%s", table->title_problem);
    return false;
}

static void pass_over_title(map_table *table, const char *line) {
    char problem[MAP_PROBLEM_SIZE];
    const bool commented = table->comment >= COMMENT_COMPLETE;
    if ((commented || try_bare_header(table, ',')) &&
        lacks_a_value(table, line, commented ? &table->commented : &table->trial, problem)) {
        pass_over(table, 0, problem);
        return;
    }
    pass_over(table, 0,
              "this line is not a row, and no header names bit_address and stuck_value; for other "
              "names, see the --map options in the help");
}

/* A line before any header. Returns whether it is the first row. */
static bool take_first_row(map_table *table, const char *line) {
    if (table->title_line == 0 && adopt_comment(table, line)) {
        return true;
    }
    const char separator = split_bare(table, line);
    if (separator == '\0') {
        if (!take_header(table, line)) {
            pass_over_title(table, line);
        }
        return false;
    }
    if (table->title_line > 0) {
        return refuse_title(table);
    }
    return dismiss_comment(table, line, table->row.count) && start_bare(table, separator);
}

static bool is_damaged_row(const map_table *table) {
    bool has_number = false;
    for (size_t i = 0; i < table->row.count; i++) {
        has_number = has_number || looks_numeric(table->row.field[i]);
    }
    return has_number && table->row.count == table->header.columns;
}

/* Joined files repeat their header. Returns whether the line is a row, be it a damaged one. */
static bool take_later_line(map_table *table, const char *line) {
    const map_header *header = &table->header;
    if (adopt_comment(table, line)) {
        return true;
    }
    if (!splits_as_row(table, line, header, header->separator)) {
        if (take_header(table, line)) {
            return false;
        }
        const char *problem = fields_split(&table->row, line, header->separator, header->last_read);
        /* What looked like a header may have been a line of the title. */
        if (!table->has_rows && !header->standard && (problem != NULL || !is_damaged_row(table))) {
            char empty[MAP_PROBLEM_SIZE];
            if (problem == NULL) {
                problem = lacks_a_value(table, line, header, empty)
                              ? empty
                              : "this line is not a row of the table above it";
            }
            pass_over(table, 0, problem);
            return false;
        }
        if (problem != NULL) {
            return TEXT_FAIL(table->reader, "%s", problem);
        }
    }
    return table->title_line > 0 ? refuse_title(table)
                                 : dismiss_comment(table, line, table->row.count);
}

/* A row may start with # too: a spreadsheet's #### or #YOK, or "#7" in an extra first column. */
static bool could_be_row(const map_table *table, const char *line) {
    const size_t hashes = strspn(line, "#");
    const map_header *header =
        table->comment >= COMMENT_COMPLETE ? &table->commented : &table->header;
    const bool extra_first = header->columns > 0 && header->first_read > 0;
    const size_t end = hashes + strspn(line + hashes, "ABCDEFGHIJKLMNOPQRSTUVWXYZ_");
    return (end > 2 && (line[end] == ',' || line[end] == ';') &&
            (end == hashes || isdigit((unsigned char)line[end + 1]))) ||
           (extra_first && hashes == 1 && isdigit((unsigned char)line[1]));
}

static bool take_line(map_table *table, const char *line) {
    const char *text = line + strspn(line, " \t");
    if (text[strspn(text, " \t,;\"")] == '\0') {
        return false;
    }
    if (is_comment(text) && !could_be_row(table, text)) {
        take_comment(table, text + strspn(text, "#/"));
        return false;
    }
    return is_started(table) ? take_later_line(table, line) : take_first_row(table, line);
}

bool map_table_next(map_table *table) {
    for (char *line = text_next(table->reader); line != NULL; line = text_next(table->reader)) {
        if (take_line(table, line)) {
            table->has_rows = true;
            return true;
        }
    }
    if (table->title_line > 0) {
        return refuse_title(table);
    }
    if (!is_started(table) && table->comment >= COMMENT_COMPLETE) {
        adopt(table, &table->commented, table->commented.separator);
    } else if (!is_started(table)) {
        text_report(table->reader, 0,
                    "the fault map is empty; a memory without faults needs the header "
                    "bit_address,stuck_value");
    }
    return false;
}

void map_table_note(const map_table *table) {
    if (table->strange_line > 0) {
        report("note: the comment on line %" PRIu64 " of the fault map is not taken for a header; "
               "to make it one, name its columns with the --map options",
               table->strange_line);
    }
    if (table->section_line > 0) {
        report("note: the comment on line %" PRIu64 " of the fault map changes no address; if it "
               "starts another part of the memory, give that part's number a column",
               table->section_line);
    }
}
