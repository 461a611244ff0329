/*
 * The paper's Algorithm 3. The masks of M(2,m) are the constants, the address bits and their
 * complements. Give each address bit an L-bit string; column j of those strings spells label cell
 * j.
 */
#include "labels/algorithm3.h"

#include "bits.h"
#include "labels/check.h"
#include "message.h"

static uint32_t label_size(uint32_t m) {
    return 1 + rms_log2_up(m + 1);
}

static void append_row(rmstuck_label *label, uint32_t string) {
    for (uint32_t j = 0; j < label->size; j++) {
        label->cells[j] = 2 * label->cells[j] + ((string >> (label->size - 1 - j)) & 1U);
    }
}

void rms_label_algorithm3(uint32_t m, rmstuck_label *label) {
    *label = (rmstuck_label){.size = label_size(m), .minimal = true};
    for (uint32_t k = 1; k <= m; k++) {
        append_row(label, k);
    }
    rms_label_sort(label);
}

uint64_t rms_label_count_algorithm3(uint32_t m) {
    uint64_t count = 1;
    for (uint32_t i = 1; i <= m; i++) {
        count *= (1U << label_size(m)) - 2 * i;
    }
    for (uint32_t i = 2; i <= label_size(m); i++) {
        count /= i;
    }
    return count;
}

typedef struct enumeration {
    rmstuck_label_visitor visit;
    void *context;
    uint64_t count;
} enumeration;

/* Of all orders of one label's cells, only the ascending one is followed. */
static bool ascends(const rmstuck_label *label) {
    for (uint32_t j = 1; j < label->size; j++) {
        if (label->cells[j - 1] > label->cells[j]) {
            return false;
        }
    }
    return true;
}

/* `taken` has a bit for each string in use and for its complement. */
static bool extend(enumeration *all, const rmstuck_label *start, uint32_t rows, uint64_t taken) {
    if (rows == 0) {
        return all->visit(all->context, start, ++all->count);
    }
    const uint32_t ones = (1U << start->size) - 1;
    for (uint32_t string = 1; string < ones; string++) {
        const uint64_t pair = (uint64_t)1 << string | (uint64_t)1 << (ones - string);
        if ((taken & pair) == 0) {
            rmstuck_label longer = *start;
            append_row(&longer, string);
            if (ascends(&longer) && !extend(all, &longer, rows - 1, taken | pair)) {
                return false;
            }
        }
    }
    return true;
}

rmstuck_error rmstuck_each_label(uint32_t m, rmstuck_label_visitor visit, void *context,
                                 rmstuck_message *message) {
    if (m < 2 || m > RMSTUCK_MAX_M) {
        return RMS_REFUSE(message, "m is %u, but must be from 2 to %u", m, RMSTUCK_MAX_M);
    }
    enumeration all = {visit, context, 0};
    const rmstuck_label empty = {.size = label_size(m), .minimal = true};
    (void)extend(&all, &empty, m, 0);
    return RMSTUCK_SUCCESS;
}
