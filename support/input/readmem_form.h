/*
 * A $readmemh file does not say how its numbers become bytes. Eight numbers of two digits may be
 * eight words, or the bytes of one; and 41424344 may start with the byte 41, or with 44. Often the
 * file's layout shows which tool wrote it, and so the answer.
 */
#ifndef RMSTUCK_INPUT_READMEM_FORM_H
#define RMSTUCK_INPUT_READMEM_FORM_H

#include "input/text.h"

/* The first two are in the order of --byte-order. */
typedef enum byte_order {
    ORDER_LITTLE, /* a number's last two digits go to the lowest address: it keeps its value */
    ORDER_BIG,    /* its first two do */
    ORDER_UNSTATED
} byte_order;

typedef struct number_form {
    uint32_t bits; /* in each number, which the addresses count; 0: unstated */
    byte_order order;
    bool short_is_start; /* a short number lacks its last bytes, and not leading zeros */
} number_form;

/*
 * Reads the whole text, and completes what the user has stated in *form. The default is a
 * little-endian number of `word_bits`. Refuses a file whose layout shows another byte order, or
 * leaves the order or the width open.
 */
bool readmem_find_form(text_reader *text, uint32_t word_bits, number_form *form);

#endif
