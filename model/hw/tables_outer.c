#include "hw/tables_outer.h"

#include "bits.h"
#include "hw/datapath.h"
#include "reference.h"

static bool starts_run(const uint32_t *cells, uint32_t i) {
    return i == 0 || cells[i] != cells[i - 1] + 1;
}

/* As rtl/common/gather.v reads it. Verilog has no empty vector, so no cells make one empty run. */
static void emit_map(rms_tables *out, const char *name, const uint32_t *cells, uint32_t count,
                     const char *what) {
    uint32_t runs = 0;
    for (uint32_t i = 0; i < count; i++) {
        runs += starts_run(cells, i);
    }
    const rms_matrix map = rms_matrix_new(rms_max(runs, 1), 48);
    uint32_t end = count;
    for (uint32_t i = count; i-- > 0;) {
        if (starts_run(cells, i)) {
            runs--;
            rms_matrix_set_field(&map, runs, 32, 16, cells[i]);
            rms_matrix_set_field(&map, runs, 16, 16, i);
            rms_matrix_set_field(&map, runs, 0, 16, end - i);
            end = i;
        }
    }
    rms_emit(out, RMSTUCK_TABLE_MATRIX, name, map,
             "Where the %s are. A row is a run of neighbouring cells, in three fields of 16 bits: "
             "{its first cell, that cell's number among them, its length}.",
             what);
}

/* The address bits that can be inverted without leaving the word. */
static uint32_t mirrored_bits(const rmstuck_code *code) {
    return rms_lowest_bit(code->info.length);
}

/* The parity cells that a data bit, or else a failed check on inverted addresses, toggles. */
static void toggled_by(const rmstuck_code *code, bool from_data, uint32_t source, uint64_t *word) {
    if (from_data) {
        uint64_t data[RMSTUCK_MAX_LIMBS] = {0};
        rmstuck_flip(data, source);
        rms_reference_codeword(code, data, word);
    } else {
        /* Inverting x_i in a monomial adds the monomial without x_i. */
        const uint32_t *monomial = code->outer.monomial;
        rms_clear(word, code->info.length);
        for (uint32_t i = source; i < code->outer.checks; i++) {
            if ((monomial[i] & monomial[source]) == monomial[source] &&
                (monomial[i] ^ monomial[source]) >> mirrored_bits(code) == 0) {
                rms_xor(word, rms_outer_repair(&code->outer, i), code->info.length);
            }
        }
    }
}

static void emit_parity(rms_tables *out, const rmstuck_code *code) {
    const rmstuck_info *info = &code->info;
    const bool from_data = info->data_bits < info->parity_size || info->parity_size == 0;
    const uint32_t sources = from_data ? info->data_bits : info->parity_size;
    const rms_matrix rom = rms_matrix_new(rms_max(info->parity_size, 1), sources);
    /* With many checks, a second sum for each cell doubles a simulator's compile time. */
    const bool split = !from_data && !rms_needs_reed(code);
    const rms_matrix late = rms_matrix_new(1, sources);
    for (uint32_t source = 0; source < sources; source++) {
        rms_matrix_set(&late, 0, source, split && rms_popcount(code->outer.monomial[source]) < 2);
        uint64_t word[RMSTUCK_MAX_LIMBS];
        toggled_by(code, from_data, source, word);
        for (uint32_t j = 0; j < info->parity_size; j++) {
            rms_matrix_set(&rom, j, source, rmstuck_bit(word, info->parity[j]));
        }
    }
    rms_emit_number(out, "PARITY_FROM_DATA", from_data,
                    "1 if the encoder sums each parity cell from data bits, and 0 if from the "
                    "parity checks of the data cells.");
    rms_emit_number(out, "MIRRORED_BITS", mirrored_bits(code),
                    "The low bits of a cell's address that the encoder inverts when it takes the "
                    "parity checks of the data cells.");
    rms_emit(out, RMSTUCK_TABLE_MATRIX, "LATE_SOURCES", late,
             "Marks the columns of the parity ROM whose values settle last, so that the encoder "
             "adds them last: the checks that sum the most cells.");
    rms_emit(out, RMSTUCK_TABLE_ROM, "PARITY_ROM", rom,
             "The parity ROM, from which the encoder works out the parity cells.\n"
             "Row j marks the values that sum to parity cell j, counted from the lowest. Column i "
             "stands for %s.",
             from_data ? "data bit i"
                       : "parity check i of the data cells, taken with the low MIRRORED_BITS of "
                         "each cell's address inverted");
}

void rms_outer_tables(rms_tables *out, const rmstuck_code *code) {
    const rmstuck_info *info = &code->info;
    rms_emit_number(out, "LABEL_BITS", rms_max(info->label_size, 1),
                    "Label cells in a word: those that tell which mask it has. A code without "
                    "masks has none, and 1 here.");
    rms_emit_number(out, "FIRST_LABEL_CELL", code->label.cells[0],
                    "The lowest label cell of a word, or 0 in a code without masks.");
    rms_emit_number(
        out, "CHECKS", rms_max(info->parity_size, 1),
        "Parity checks, and so parity cells, of a word. A code without any has 1 here.");
    emit_map(out, "DATA_MAP", info->data, info->data_bits, "data cells of a word");
    emit_map(out, "LABEL_MAP", info->label, info->label_size, "label cells of a word");
    emit_map(out, "PARITY_MAP", info->parity, info->parity_size, "parity cells of a word");
    emit_map(out, "CHECK_MAP", code->outer.monomial, info->parity_size,
             "parity checks in a word that has been folded along every address bit");
    emit_parity(out, code);
}
