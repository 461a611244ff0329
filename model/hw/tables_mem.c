#include "hw/tables_mem.h"

#include "bits.h"

enum { ADDRESS_BITS = 32 };

/* The guard is affine, so it is known by its value at address 0 and what each bit adds to that. */
static void emit_guard(rms_tables *out, const rmstuck_code *code) {
    const uint32_t length = code->info.length;
    uint64_t at_zero[RMSTUCK_MAX_LIMBS] = {0};
    const bool has_guard = rmstuck_get_guard(code, 0, at_zero, NULL) == RMSTUCK_SUCCESS;
    rms_emit_number(out, "HAS_GUARD", has_guard,
                    "1 if the code has enough parity checks for the controller's GUARD.");

    const rms_matrix rom = rms_matrix_new(1 + ADDRESS_BITS, length);
    for (uint32_t row = 0; has_guard && row < rom.rows; row++) {
        uint64_t term[RMSTUCK_MAX_LIMBS] = {0};
        if (row > 0) {
            (void)rmstuck_get_guard(code, 1U << (row - 1), term, NULL);
        }
        rms_xor(term, at_zero, length);
        for (uint32_t cell = 0; cell < length; cell++) {
            rms_matrix_set(&rom, row, cell, rmstuck_bit(term, cell));
        }
    }
    rms_emit(out, RMSTUCK_TABLE_ROM, "GUARD_ROM", rom,
             "The guard ROM: the cells that a controller with GUARD inverts in each stored word.\n"
             "Column x is cell x. Row 0 is the guard of address 0, and row i + 1 is what bit i of "
             "an address adds to it by XOR. All rows are zero if the code has no guard.");
}

void rms_mem_tables(rms_tables *out, const rmstuck_code *code) {
    rms_emit_number(out, "INDEX_BITS",
                    rms_masks_are_listed(&code->masks) ? code->sweep.bits : code->info.label_size,
                    "Bits in the index by which a controller names a mask.");
    rms_emit_number(out, "INDEX_IS_KEY", code->masks.kind != RMSTUCK_RECURSIVE,
                    "1 if the quick decoder finds a mask by that same index, and so can lend its "
                    "mask logic to the controller.");
    emit_guard(out, code);
}
