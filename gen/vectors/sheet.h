/* Rows of port values, written at once as a $readmemh file and as its CSV twin. */
#ifndef RMSTUCK_VECTORS_SHEET_H
#define RMSTUCK_VECTORS_SHEET_H

#include "output/folder.h"
#include "rmstuck.h"

#include <jansson.h>

enum { SHEET_MAX_FIELDS = 27, SHEET_MAX_PARAMETERS = 5 };

typedef enum unit { ENCODER, DECODER, QUICK_DECODER } unit;

typedef struct sheet_field {
    const char *port;
    uint32_t bits;
} sheet_field;

typedef struct sheet_parameter {
    const char *name;
    uint32_t value;
} sheet_parameter;

typedef struct sheet {
    const char *stem;
    FILE *hex;
    FILE *csv;
    uint32_t m;
    uint32_t slots;
    bool trace; /* rows are clock cycles */
    sheet_field fields[SHEET_MAX_FIELDS];
    size_t field_count;
    sheet_parameter parameters[SHEET_MAX_PARAMETERS]; /* of the module; unused ones have no name */
    uint64_t rows;
    uint64_t directed;
} sheet;

/* Gives an empty sheet, with its stem and `trace` set, the ports of the unit as fields. */
void sheet_lay_out(sheet *table, unit which, const rmstuck_info *info, const rmstuck_hw_info *hw);
bool sheet_open(sheet *table, output_folder *folder, const char *prefix, const char *command);

/* `kind` names a vector's case; a trace has none. Each field has a value, where NULL is zero. */
void sheet_add_row(sheet *table, const char *kind, const uint64_t *const *values);
/* The same from a unit's pins. Outputs that are not valid become zero. */
void sheet_add_encoder(sheet *table, const char *kind, const rmstuck_encoder_pins *pins);
void sheet_add_decoder(sheet *table, const char *kind, const rmstuck_decoder_pins *pins);

/* False once a write has failed, which the folder will report. */
bool sheet_writable(const sheet *table);

/* Writes the closing line, and adds the sheet's counts and layout to the manifest. */
void sheet_close(sheet *table, json_t *manifest);

#endif
