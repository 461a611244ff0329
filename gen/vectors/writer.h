/* Turns inputs into vectors: the model adds the outputs, and the coverage counts them. */
#ifndef RMSTUCK_VECTORS_WRITER_H
#define RMSTUCK_VECTORS_WRITER_H

#include "vectors/coverage.h"
#include "vectors/sheet.h"

typedef struct vector_writer {
    stimulus source;
    const rmstuck_info *info;
    const rmstuck_hw_info *hw;
    picks pickable;
    coverage *counts;
    sheet table; /* the one being written */
} vector_writer;

void add_encoder_vector(vector_writer *writer, const char *kind, const uint64_t *data,
                        const rmstuck_slots *slots);
/* `stored` is the word before its flips, or NULL. */
void add_decoder_vector(vector_writer *writer, const char *kind, const uint64_t *word,
                        const uint64_t *stored);

#endif
