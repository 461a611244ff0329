/*
 * A row is one hex number. Each field takes whole digits, and underscores part them, so a line can
 * be read by eye and loaded by $readmemh alike. The last line counts the rows, which lets a
 * testbench notice a file that was cut short.
 */
#include "vectors/sheet.h"

#include "faults/slots.h"
#include "output/format.h"
#include "output/json.h"

#include <inttypes.h>
#include <string.h>

/* The longest row, of NAME_mem, has five fields as wide as a word. */
enum { HANDSHAKE_FIELDS = 5, MAX_ROW = 5 * HEX_DIGITS(RMSTUCK_MAX_LENGTH) + 256 };

static const uint64_t zeros[RMSTUCK_MAX_LIMBS];

static void add_field(sheet *table, const char *port, uint32_t bits) {
    table->fields[table->field_count++] = (sheet_field){port, bits};
}

void sheet_lay_out(sheet *table, unit which, const rmstuck_info *info, const rmstuck_hw_info *hw) {
    static const char *const handshake[HANDSHAKE_FIELDS] = {"rst_ni", "in_valid_i", "out_ready_i",
                                                            "in_ready_o", "out_valid_o"};
    const uint32_t slots = hw->params.slots;
    table->m = info->m;
    table->slots = slots;
    for (size_t i = 0; table->trace && i < HANDSHAKE_FIELDS; i++) {
        add_field(table, handshake[i], 1);
    }
    if (which == ENCODER) {
        add_field(table, "data_i", info->data_bits);
        add_field(table, "stuck_en_i", slots);
        add_field(table, "stuck_cell_i", slots * info->m);
        add_field(table, "stuck_value_i", slots);
        add_field(table, "word_o", info->length);
        add_field(table, "unmasked_o", hw->unmasked_bits);
    } else {
        add_field(table, "word_i", info->length);
        add_field(table, "data_o", info->data_bits);
        add_field(table, "status_o", 2);
        add_field(table, "flips_o", hw->flips_bits);
    }
}

bool sheet_open(sheet *table, output_folder *folder, const char *prefix, const char *command) {
    table->hex = folder_create(folder, "%s%s.hex", prefix, table->stem);
    table->csv = folder_create(folder, "%s%s.csv", prefix, table->stem);
    if (table->hex == NULL || table->csv == NULL) {
        return false;
    }
    (void)fprintf(table->hex, "// %s\n//", command);
    (void)fputs(table->trace ? "cycle" : "case", table->csv);
    for (size_t i = 0; i < table->field_count; i++) {
        (void)fprintf(table->hex, " %s", table->fields[i].port);
        (void)fprintf(table->csv, ",%s", table->fields[i].port);
    }
    (void)fputc('\n', table->hex);
    (void)fputc('\n', table->csv);
    return true;
}

void sheet_add_row(sheet *table, const char *kind, const uint64_t *const *values) {
    char hex[MAX_ROW];
    char csv[MAX_ROW];
    char *hex_end = hex;
    char *csv_end = csv;
    for (size_t i = 0; i < table->field_count; i++) {
        const uint64_t *value = values[i] != NULL ? values[i] : zeros;
        csv_end = format_hex(stpcpy(csv_end, ",0x"), value, table->fields[i].bits);
        const size_t digits = HEX_DIGITS(table->fields[i].bits);
        memcpy(hex_end, csv_end - digits, digits);
        hex_end += digits;
        *hex_end++ = i + 1 < table->field_count ? '_' : '\n';
    }
    *csv_end++ = '\n';
    if (table->trace) {
        (void)fprintf(table->csv, "%" PRIu64, table->rows);
    } else {
        (void)fputs(kind, table->csv);
    }
    (void)fwrite(csv, 1, (size_t)(csv_end - csv), table->csv);
    (void)fwrite(hex, 1, (size_t)(hex_end - hex), table->hex);
    table->rows++;
}

/* A trace's row starts with the handshake. */
static void add_row(sheet *table, const char *kind, const rmstuck_handshake *handshake,
                    const uint64_t *const *payload) {
    const uint64_t control[HANDSHAKE_FIELDS] = {!handshake->reset, handshake->in_valid,
                                                handshake->out_ready, handshake->in_ready,
                                                handshake->out_valid};
    const size_t first = table->trace ? HANDSHAKE_FIELDS : 0;
    const uint64_t *values[SHEET_MAX_FIELDS];
    for (size_t i = 0; i < table->field_count; i++) {
        values[i] = i < first ? &control[i] : payload[i - first];
    }
    sheet_add_row(table, kind, values);
}

void sheet_add_encoder(sheet *table, const char *kind, const rmstuck_encoder_pins *pins) {
    const bool valid = pins->handshake.out_valid;
    const packed_slots stuck = slots_pack(&pins->stuck, table->slots, table->m);
    const uint64_t unmasked = valid ? pins->unmasked : 0;
    const uint64_t *const payload[SHEET_MAX_FIELDS] = {
        pins->data, &stuck.enable, stuck.cells, &stuck.values, valid ? pins->word : NULL,
        &unmasked};
    add_row(table, kind, &pins->handshake, payload);
}

void sheet_add_decoder(sheet *table, const char *kind, const rmstuck_decoder_pins *pins) {
    const bool valid = pins->handshake.out_valid;
    const uint64_t status = valid ? pins->result.status : 0;
    const uint64_t flips = valid ? pins->result.flips : 0;
    const uint64_t *const payload[SHEET_MAX_FIELDS] = {pins->word, valid ? pins->data : NULL,
                                                       &status, &flips};
    add_row(table, kind, &pins->handshake, payload);
}

bool sheet_writable(const sheet *table) {
    return !ferror(table->hex) && !ferror(table->csv);
}

static json_t *parameters_json(const sheet *table) {
    json_t *object = json_object();
    for (size_t i = 0; i < SHEET_MAX_PARAMETERS && table->parameters[i].name != NULL; i++) {
        set_count(object, table->parameters[i].name, table->parameters[i].value);
    }
    return object;
}

void sheet_close(sheet *table, json_t *manifest) {
    (void)fprintf(table->hex, "// end %" PRIu64 "\n", table->rows);
    json_t *fields = json_array();
    size_t lsb = 0;
    for (size_t i = table->field_count; i-- > 0;) {
        const sheet_field *field = &table->fields[i];
        (void)json_array_insert_new(fields, 0,
                                    json_pack("{s:s, s:i, s:i}", "port", field->port, "lsb",
                                              (int)lsb, "bits", (int)field->bits));
        lsb += 4 * HEX_DIGITS(field->bits);
    }
    json_t *entry = json_pack("{s:I, s:i}", "rows", (json_int_t)table->rows, "row_bits", (int)lsb);
    if (!table->trace) {
        set_count(entry, "directed", table->directed);
    }
    if (table->parameters[0].name != NULL) {
        (void)json_object_set_new(entry, "parameters", parameters_json(table));
    }
    (void)json_object_set_new(entry, "fields", fields);
    (void)json_object_set_new(manifest, table->stem, entry);
}
