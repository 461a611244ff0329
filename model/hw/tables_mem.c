#include "hw/tables_mem.h"

#include "bits.h"
#include "hw/mem_masks.h"

/* A row of the guard's table: the address bits that a cell sums, a constant, and the cell. */
enum { ADDRESS_BITS = 32, CONSTANT = ADDRESS_BITS, CELL = CONSTANT + 1 };

/* The guard is affine, so it is known by its value at address 0 and what each bit adds to that. */
static bool guard_terms(const rmstuck_code *code, uint64_t terms[][RMSTUCK_MAX_LIMBS]) {
    if (rmstuck_get_guard(code, 0, terms[CONSTANT], NULL) != RMSTUCK_SUCCESS) {
        return false;
    }
    for (uint32_t bit = 0; bit < ADDRESS_BITS; bit++) {
        (void)rmstuck_get_guard(code, 1U << bit, terms[bit], NULL);
        rms_xor(terms[bit], terms[CONSTANT], code->info.length);
    }
    return true;
}

static void emit_guard(rms_tables *out, const rmstuck_code *code) {
    const rmstuck_info *info = &code->info;
    uint64_t terms[CONSTANT + 1][RMSTUCK_MAX_LIMBS] = {{0}};
    rms_emit_number(out, "HAS_GUARD", guard_terms(code, terms),
                    "1 if the code has enough parity checks for the controller's GUARD.");
    uint64_t guarded[RMSTUCK_MAX_LIMBS] = {0};
    for (uint32_t term = 0; term <= CONSTANT; term++) {
        for (size_t i = 0; i < RMSTUCK_LIMBS(info->length); i++) {
            guarded[i] |= terms[term][i];
        }
    }
    const rms_matrix table =
        rms_matrix_new(rms_max(rms_weight(guarded, info->length), 1), CELL + info->m);
    for (uint32_t cell = 0, row = 0; cell < info->length; cell++) {
        if (rmstuck_bit(guarded, cell)) {
            for (uint32_t term = 0; term <= CONSTANT; term++) {
                rms_matrix_set(&table, row, term, rmstuck_bit(terms[term], cell));
            }
            rms_matrix_set_field(&table, row++, CELL, info->m, cell);
        }
    }
    rms_emit(out, RMSTUCK_TABLE_MATRIX, "GUARD", table,
             "The guard, with a row for each cell that it touches. The cell's number is in the "
             "bits from 33 up. It is inverted by the sum of bit 32 and of those bits of the word's "
             "address that are set in bits 0 to 31.");
}

void rms_mem_tables(rms_tables *out, const rmstuck_code *code) {
    rms_emit_number(out, "INDEX_BITS", rms_index_bits(&code->info),
                    "Bits in the index by which the controller steps through the masks.");
    emit_guard(out, code);
}
