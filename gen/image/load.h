/* Reads a file of any format into a store. */
#ifndef RMSTUCK_IMAGE_LOAD_H
#define RMSTUCK_IMAGE_LOAD_H

#include "image/loader.h"

/* *words is the depth, or else the number of words up to the last one given. */
bool image_load(const image_source *source, byte_store *store, uint64_t *words);

#endif
