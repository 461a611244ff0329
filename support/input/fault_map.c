/* Gathers the stuck cells of a table's rows, and merges those that are listed more than once. */
#include "input/fault_map.h"

#include "allocate.h"
#include "input/map_row.h"
#include "input/map_table.h"
#include "input/map_unread.h"

#include <inttypes.h>
#include <stdlib.h>

typedef struct sighting {
    fault cell;
    uint64_t line;
    row_print unread;
} sighting;

typedef struct parser {
    text_reader *reader;
    map_table table;
    uint64_t followed_line; /* the header that `unread` follows */
    map_unread unread;
    row_reader rows;
    map_row row;
    bool has_words;
    bool remarks_differ; /* between two rows of one cell */
    sighting *sightings;
    size_t count;
    size_t room;
} parser;

static bool follow_header(parser *p) {
    const map_header *header = &p->table.header;
    const bool has_words = map_header_has(header, MAP_OPTION_WORD);
    if (p->followed_line > 0 && has_words != p->has_words) {
        return TEXT_FAIL(p->reader, "some rows give a word's address and others do not; give "
                                    "all parts of the file the same columns");
    }
    p->has_words = has_words;
    p->followed_line = p->table.header_line;
    return map_unread_follow(&p->unread, header, p->reader);
}

static bool add_sighting(parser *p, fault cell, row_print unread) {
    if (p->count == FAULT_MAP_MAX_ROWS) {
        return TEXT_FAIL(p->reader, "the map has more than the limit of %d rows or failing bits",
                         FAULT_MAP_MAX_ROWS);
    }
    if (p->count == p->room) {
        p->room = 2 * p->room + 1024;
        p->sightings = reallocate(p->sightings, p->room, sizeof *p->sightings);
    }
    p->sightings[p->count++] = (sighting){cell, text_line(p->reader), unread};
    return true;
}

static bool take_row(parser *p) {
    const map_row *row = &p->row;
    row_print unread;
    bool ok = (p->followed_line == p->table.header_line || follow_header(p)) &&
              map_row_read(&p->rows, &p->table.row, &p->row) &&
              map_unread_take(&p->unread, &p->table.header, &p->table.row, p->reader, &unread);
    for (uint32_t i = 0; ok && i < row->cells; i++) {
        if (rmstuck_bit(row->stuck, i)) {
            ok = add_sighting(p, (fault){row->address + i, rmstuck_bit(row->values, i)}, unread);
        }
    }
    return ok;
}

static int by_address_then_line(const void *left, const void *right) {
    const sighting *a = left;
    const sighting *b = right;
    if (a->cell.address != b->cell.address) {
        return a->cell.address < b->cell.address ? -1 : 1;
    }
    return (a->line > b->line) - (a->line < b->line);
}

static void check_repeat(parser *p, const sighting *first, const sighting *again) {
    const uint64_t address = again->cell.address;
    const uint32_t word_bits = p->rows.format->word_bits;
    if (first->unread.others != again->unread.others) {
        const name_list names = map_unread_varying(&p->unread, false);
        text_report(p->reader, again->line,
                    "this row has the address of line %" PRIu64 " and differs in %s: list what is "
                    "part of the address in --map-word, or give --map-ignore %s",
                    first->line, names.text, names.text);
    } else if (first->cell.value != again->cell.value && p->has_words) {
        text_report(p->reader, again->line,
                    "bit %" PRIu64 " of word %" PRIu64 " is stuck both ways, here and on line "
                    "%" PRIu64 "; a cell that fails both ways is not stuck, so remove it",
                    address % word_bits, address / word_bits, first->line);
    } else if (first->cell.value != again->cell.value) {
        text_report(p->reader, again->line,
                    "address %" PRIu64 " is stuck both ways, here and on line %" PRIu64, address,
                    first->line);
    }
    p->remarks_differ = p->remarks_differ || first->unread.remarks != again->unread.remarks;
}

static void merge_sightings(parser *p, fault_map *map) {
    if (p->count > 0) {
        qsort(p->sightings, p->count, sizeof *p->sightings, by_address_then_line);
    }
    map->faults = allocate(p->count, sizeof *map->faults);
    for (size_t i = 0; i < p->count && !text_failed(p->reader); i++) {
        const sighting *each = &p->sightings[i];
        if (i == 0 || each[-1].cell.address != each->cell.address) {
            map->faults[map->count++] = each->cell;
        } else {
            check_repeat(p, &each[-1], each);
        }
    }
}

static void note_guesses(const parser *p) {
    map_table_note(&p->table);
    map_unread_note(&p->unread);
    if (p->remarks_differ) {
        report("note: rows of the fault map that differ only in %s count as one cell; list such "
               "columns in --map-ignore, or in --map-word if they are part of the address",
               map_unread_varying(&p->unread, true).text);
    }
    map_rows_note(&p->rows);
}

bool fault_map_read(text_reader *reader, const map_format *format, uint64_t memory_bits,
                    fault_map *map) {
    parser *p = allocate(1, sizeof *p);
    p->reader = reader;
    p->table.reader = reader;
    p->table.format = format;
    p->rows = (row_reader){
        .text = reader, .format = format, .header = &p->table.header, .memory_bits = memory_bits};
    while (map_table_next(&p->table)) {
        (void)take_row(p);
    }
    *map = (fault_map){0};
    if (map_rows_end(&p->rows)) {
        merge_sightings(p, map);
    }
    if (text_failed(reader)) {
        free(map->faults);
        *map = (fault_map){0};
    } else {
        const bool words = map_header_has(&p->table.header, MAP_OPTION_WORD);
        map->word_bits = (p->table.has_rows ? p->has_words : words) || format->word_bits_given
                             ? format->word_bits
                             : 0;
        note_guesses(p);
    }
    free(p->sightings);
    free(p);
    return !text_failed(reader);
}

bool fault_map_load(const char *path, const option_value *format, uint32_t length,
                    uint64_t memory_bits, fault_map *map) {
    *map = (fault_map){0};
    map_format parsed;
    text_reader *reader = map_format_parse(format, length, &parsed) ? text_open(path) : NULL;
    if (reader == NULL) {
        return false;
    }
    (void)fault_map_read(reader, &parsed, memory_bits, map);
    return text_close(reader);
}
