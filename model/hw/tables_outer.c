#include "hw/tables_outer.h"

#include "bits.h"
#include "hw/locator.h"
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

/* The monomials whose sums rtl/outer/syndrome.v takes. One that is past the length has no cell. */
typedef struct sums {
    uint32_t count;
    uint32_t monomial[RMSTUCK_MAX_LENGTH];
} sums;

static void list_sums(const rmstuck_code *code, const rms_locator *locator, sums *list) {
    list->count = 0;
    for (uint32_t monomial = 0; monomial < code->info.length; monomial++) {
        if (rms_popcount(monomial) < locator->degrees) {
            list->monomial[list->count++] = monomial;
        }
    }
}

static void toggled_by_data(const rmstuck_code *code, uint32_t bit, uint64_t *parity) {
    uint64_t data[RMSTUCK_MAX_LIMBS] = {0};
    rmstuck_flip(data, bit);
    rms_reference_codeword(code, data, parity);
}

/*
 * The cells whose addresses are the subsets of a monomial give 1 in that monomial's sum and 0 in
 * every other. So the parity cells that repair them are those which that sum toggles.
 */
static void toggled_by_sum(const rmstuck_code *code, uint32_t monomial, uint64_t *parity) {
    const uint32_t mirror = (1U << mirrored_bits(code)) - 1;
    uint64_t subsets[RMSTUCK_MAX_LIMBS] = {0};
    rmstuck_flip(subsets, mirror);
    for (uint32_t subset = monomial; subset != 0; subset = (subset - 1) & monomial) {
        rmstuck_flip(subsets, subset ^ mirror);
    }
    rms_copy(parity, subsets, code->info.length);
    rms_outer_encode(&code->outer, parity);
    rms_xor(parity, subsets, code->info.length);
}

static void emit_parity(rms_tables *out, const rmstuck_code *code, const rms_locator *locator,
                        const sums *list) {
    const rmstuck_info *info = &code->info;
    const bool from_data = info->data_bits < list->count || list->count == 0;
    const uint32_t sources = from_data ? info->data_bits : list->count;
    const rms_matrix rom = rms_matrix_new(rms_max(info->parity_size, 1), sources);
    /* With many checks, a second sum for each cell doubles a simulator's compile time. */
    const bool split = !from_data && locator->wait == 0;
    const rms_matrix late = rms_matrix_new(1, sources);
    for (uint32_t source = 0; source < sources; source++) {
        rms_matrix_set(&late, 0, source, split && rms_popcount(list->monomial[source]) < 2);
        uint64_t word[RMSTUCK_MAX_LIMBS] = {0};
        if (from_data) {
            toggled_by_data(code, source, word);
        } else {
            toggled_by_sum(code, list->monomial[source], word);
        }
        for (uint32_t j = 0; j < info->parity_size; j++) {
            rms_matrix_set(&rom, j, source, rmstuck_bit(word, info->parity[j]));
        }
    }
    rms_emit_number(out, "PARITY_FROM_DATA", from_data,
                    "1 if the encoder sums each parity cell from data bits, and 0 if from the "
                    "sums of the data cells, one for each monomial.");
    rms_emit_number(out, "MIRRORED_BITS", mirrored_bits(code),
                    "The low bits of a cell's address that the encoder inverts when it takes the "
                    "sums of the data cells.");
    rms_emit(out, RMSTUCK_TABLE_MATRIX, "LATE_SOURCES", late,
             "Marks the columns of the parity ROM whose values settle last, so that the encoder "
             "adds them last: the sums over the most cells.");
    rms_emit(out, RMSTUCK_TABLE_ROM, "PARITY_ROM", rom,
             "The parity ROM, from which the encoder works out the parity cells.\n"
             "Row j marks the values that sum to parity cell j, counted from the lowest. Column i "
             "stands for %s.",
             from_data ? "data bit i"
                       : "sum i of the data cells, taken with the low MIRRORED_BITS of "
                         "each cell's address inverted");
}

static void emit_locator(rms_tables *out, const rmstuck_code *code, const rms_locator *locator) {
    rms_emit_number(out, "ORDER", code->info.m - locator->degrees,
                    "The order r of the Reed-Muller code RM(r,m) whose parity checks the core "
                    "takes. That is the outer code, or one from whose checks a BCH code's follow.");
    rms_emit_number(out, "PLACES_BITS", locator->places_bits,
                    "Bits in which the decoder's locator says where the flips are.");
    rms_emit_number(out, "LOCATOR_WAIT", locator->wait,
                    "Clocks for which the locator works on a word. 0 if it is plain logic.");
    rms_emit_number(out, "QUICK_REGISTERS", locator->quick_registers,
                    "Bit k is set if the quick decoder's locator has a register at cut k.");
    rms_emit_number(out, "QUICK_STEPS", rms_quick_steps(locator),
                    "Steps in which the quick decoder corrects a word.");
    if (locator->emit_tables != NULL) {
        locator->emit_tables(out, code);
    }
}

void rms_outer_tables(rms_tables *out, const rmstuck_code *code) {
    const rmstuck_info *info = &code->info;
    const rms_locator locator = rms_locator_of(code);
    sums list;
    list_sums(code, &locator, &list);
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
    rms_emit_number(out, "SUMS", rms_max(list.count, 1),
                    "Monomials for which the core sums a word. A code without parity has 1 here.");
    emit_map(out, "SUM_MAP", list.monomial, list.count,
             "sums of the monomials in a word that has been folded along every address bit");
    emit_parity(out, code, &locator, &list);
    emit_locator(out, code, &locator);
}
