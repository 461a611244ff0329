/* The directed cases, which alone fill every class of the coverage. */
#ifndef RMSTUCK_VECTORS_DIRECTED_H
#define RMSTUCK_VECTORS_DIRECTED_H

#include "vectors/writer.h"

void add_directed_encoder_vectors(vector_writer *writer);
void add_directed_decoder_vectors(vector_writer *writer);

#endif
