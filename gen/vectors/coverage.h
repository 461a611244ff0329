/* Which classes of case a set of vectors holds, judged from each vector's values. */
#ifndef RMSTUCK_VECTORS_COVERAGE_H
#define RMSTUCK_VECTORS_COVERAGE_H

#include "vectors/picks.h"

#include <jansson.h>
#include <stdio.h>

typedef struct coverage coverage;

/* Whether the encoder is a linear one that can be told of all eight cells of a byte. */
bool coverage_has_stuck_bytes(const rmstuck_info *info, uint32_t slots);

coverage *coverage_create(const stimulus *source, uint32_t slots, const picks *pickable);
void coverage_destroy(coverage *counts);

void coverage_add_encoder(coverage *counts, const rmstuck_encoder_pins *pins);
/* `stored` is the word before its flips, or NULL. Flips that are not corrected show only so. */
void coverage_add_decoder(coverage *counts, const rmstuck_decoder_pins *pins,
                          const uint64_t *stored);

/* A new list with an object for each class. */
json_t *coverage_json(const coverage *counts);
void coverage_print(const coverage *counts, FILE *out);

#endif
