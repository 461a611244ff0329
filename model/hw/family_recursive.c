/* The recursive family in a core: its ROM, its label table and the depth of its logic. */
#include "hw/family_recursive.h"

#include "bits.h"
#include "cube.h"

/* Narrow banks suit Yosys, which is slow on many wide wires; few banks suit the simulators. */
enum { BANK_ENTRIES = 64, MOST_BANKS = 32 };
/* The mask limit keeps s below 7, where a tree has 9 leaves at most. */
enum { MOST_LEAVES = 32 };

typedef struct tree {
    uint32_t leaves[2]; /* of each value */
    rms_cube leaf[2][MOST_LEAVES];
} tree;

/* Whether a block's upper half, as far as the word has it, repeats the lower. */
static bool halves_agree(const uint64_t *mask, uint32_t length, uint32_t first, uint32_t half) {
    for (uint32_t x = first; x < first + half && x + half < length; x++) {
        if (rmstuck_bit(mask, x) != rmstuck_bit(mask, x + half)) {
            return false;
        }
    }
    return true;
}

static void grow(tree *t, const uint64_t *mask, uint32_t length, rms_cube cube,
                 uint32_t variables) {
    while (variables > 0 && halves_agree(mask, length, cube.value, 1U << (variables - 1))) {
        variables--;
    }
    if (variables == 0) {
        const bool value = rmstuck_bit(mask, cube.value);
        t->leaf[value][t->leaves[value]++] = cube;
        return;
    }
    const uint32_t tested = 1U << (variables - 1);
    grow(t, mask, length, (rms_cube){cube.care | tested, cube.value}, variables - 1);
    grow(t, mask, length, (rms_cube){cube.care | tested, cube.value | tested}, variables - 1);
}

static tree tree_of(const rmstuck_code *code, const uint64_t *mask) {
    tree t = {0};
    grow(&t, mask, code->info.length, (rms_cube){0, 0}, code->info.m);
    return t;
}

static bool is_stored(const rmstuck_code *code, const uint64_t *mask) {
    return code->info.label_size == 0 || !rmstuck_bit(mask, code->info.label[0]);
}

/* The value that most leaves have is the background, so an entry lists half the leaves at most. */
static uint32_t most_leaves(const rmstuck_code *code) {
    uint32_t most = 1;
    for (uint32_t index = 0; index < code->masks.count; index++) {
        const tree t = tree_of(code, rms_mask(&code->masks, index));
        most = rms_max(most, rms_min(t.leaves[0], t.leaves[1]));
    }
    return most;
}

/* A leaf that is not used allows no address. */
static void tree_entry(const rmstuck_code *code, const uint64_t *mask, uint32_t leaves,
                       uint64_t *entry) {
    const uint32_t m = code->info.m;
    const tree t = tree_of(code, mask);
    const bool background = t.leaves[1] > t.leaves[0];
    rms_clear(entry, 1 + 2 * leaves * m);
    rms_put(entry, 0, background);
    for (uint32_t k = 0; k < t.leaves[!background]; k++) {
        const rms_cube cube = t.leaf[!background][k];
        for (uint32_t i = 0; i < m; i++) {
            rms_put(entry, 1 + k * m + i, (~cube.value >> i) & 1U);
            rms_put(entry, 1 + (leaves + k) * m + i, ((~cube.care | cube.value) >> i) & 1U);
        }
    }
}

/*
 * An entry for the zero mask that differs from the others in few bits, which keeps the ROM's logic
 * small: on a background of ones, each leaf that most masks use covers the whole word.
 */
static void blank_entry(const rmstuck_code *code, uint32_t leaves, uint64_t *entry) {
    const uint32_t m = code->info.m;
    uint32_t users[MOST_LEAVES] = {0};
    for (uint32_t index = 0; index < code->masks.count && leaves > 0; index++) {
        const tree t = tree_of(code, rms_mask(&code->masks, index));
        for (uint32_t k = 0; k < rms_min(t.leaves[0], t.leaves[1]); k++) {
            users[k]++;
        }
    }
    for (uint32_t k = 0; k < leaves && users[k] > code->masks.count / 2; k++) {
        rms_put(entry, 0, true);
        for (uint32_t i = 0; i < m; i++) {
            rms_put(entry, 1 + k * m + i, true);
            rms_put(entry, 1 + (leaves + k) * m + i, true);
        }
    }
}

static void set_entry(const rms_matrix *rom, uint32_t place, uint32_t width,
                      const uint64_t *entry) {
    for (uint32_t j = 0; j < width; j++) {
        rms_matrix_set(rom, place / rom->columns * width + j, place % rom->columns,
                       rmstuck_bit(entry, j));
    }
}

/* With several banks it is a power of two: an entry's number splits into bank and column. */
static uint32_t bank_entries(uint32_t entries) {
    const uint32_t narrowest = (1U << rms_log2_up(entries)) / MOST_BANKS;
    return rms_min(rms_max(narrowest, BANK_ENTRIES), entries);
}

static void emit_label_table(rms_tables *out, rms_matrix labels, uint32_t label_bits) {
    rms_emit(out, RMSTUCK_TABLE_ROM, "LABEL_TABLE", labels,
             "The label table: for each entry of the mask ROM, what its mask holds in the label "
             "cells. The decoder finds a word's mask by looking its label up here. Only masks with "
             "a 0 in the lowest label cell are listed; the others are their complements.\n"
             "A column is a mask and a row is a label cell, in banks of %u masks. Label cell j, "
             "counted from the lowest, of entry e is in row %u * (e / %u) + j, column e %% %u. "
             "Spare columns of the last bank repeat the zero mask.",
             labels.columns, label_bits, labels.columns, labels.columns);
}

static void emit_mask_rom(rms_tables *out, rms_matrix rom, uint32_t width, bool has_trees) {
    static const char whole[] = "An entry is the whole mask: its bit x is cell x.";
    static const char trees[] =
        "An entry is the mask's decision tree, as {may be 1, may be 0, background}. The mask has "
        "the background's value, bit 0, in all cells but those of some leaves. The other two "
        "fields have a bit for each address bit of each of TREE_LEAVES leaves, leaf 0 lowest. A "
        "cell is in a leaf if each bit of its address has a value that the leaf says it may be.";
    rms_emit(out, RMSTUCK_TABLE_ROM, "MASK_ROM", rom,
             "The mask ROM: an entry of %u bits for each mask with a 0 in the lowest label cell. "
             "The other masks are their complements. The label table has the same order.\n"
             "A column is a mask and a row is one bit of the entries, in banks of %u masks. Bit j "
             "of entry e is in row %u * (e / %u) + j, column e %% %u. Spare columns of the last "
             "bank repeat the zero mask.\n%s",
             width, rom.columns, width, rom.columns, rom.columns, has_trees ? trees : whole);
}

static void emit_blank_entry(rms_tables *out, const uint64_t *blank, uint32_t width) {
    const rms_matrix matrix = rms_matrix_new(1, width);
    for (uint32_t j = 0; j < width; j++) {
        rms_matrix_set(&matrix, 0, j, rmstuck_bit(blank, j));
    }
    rms_emit(out, RMSTUCK_TABLE_MATRIX, "BLANK_ENTRY", matrix,
             "An entry of the mask ROM for the zero mask, chosen to be close to most others.");
}

static void emit_tables(rms_tables *out, const rmstuck_code *code, const rmstuck_hw_params *hw) {
    const rmstuck_info *info = &code->info;
    const uint32_t leaves = hw->rom == RMSTUCK_ROM_TREE ? most_leaves(code) : 0;
    const uint32_t width = leaves > 0 ? 1 + 2 * leaves * info->m : info->length;
    const uint32_t label_bits = rms_max(info->label_size, 1);
    const uint32_t entries = (info->masks + 1) / 2;
    const uint32_t bank_size = bank_entries(entries);
    const uint32_t banks = (entries + bank_size - 1) / bank_size;

    uint64_t blank[RMSTUCK_MAX_LIMBS] = {0};
    blank_entry(code, leaves, blank);

    const rms_matrix labels = rms_matrix_new(banks * label_bits, bank_size);
    const rms_matrix rom = rms_matrix_new(banks * width, bank_size);
    uint32_t place = 0;
    for (uint32_t index = 0; index < info->masks; index++) {
        const uint64_t *mask = rms_mask(&code->masks, index);
        if (!is_stored(code, mask)) {
            continue;
        }
        uint64_t entry[RMSTUCK_MAX_LIMBS];
        if (leaves > 0) {
            tree_entry(code, mask, leaves, entry);
        } else {
            rms_copy(entry, mask, width);
        }
        const uint32_t bank = place / bank_size;
        const uint32_t column = place % bank_size;
        for (uint32_t j = 0; j < info->label_size; j++) {
            rms_matrix_set(&labels, bank * label_bits + j, column,
                           rmstuck_bit(mask, info->label[j]));
        }
        /* The spare columns are read together with the zero mask's, so they must be the same. */
        set_entry(&rom, place++, width, rms_weight(mask, info->length) == 0 ? blank : entry);
    }
    /* Places left over in the last bank have the zero label, and repeat the zero mask. */
    for (; place < banks * bank_size; place++) {
        set_entry(&rom, place, width, blank);
    }
    rms_emit_number(out, "TREE_LEAVES", leaves,
                    "Leaves of a decision tree that an entry of the mask ROM lists, or 0 if an "
                    "entry is a whole mask.");
    rms_emit_number(out, "ROM_ENTRIES", entries, "Entries of the mask ROM, less the spare ones.");
    rms_emit_number(out, "ENTRY_BITS", width, "Bits in an entry of the mask ROM.");
    emit_blank_entry(out, blank, width);
    emit_label_table(out, labels, label_bits);
    emit_mask_rom(out, rom, width, leaves > 0);
}

static void encoder_depths(const rmstuck_code *code, const rmstuck_hw_params *hw,
                           rms_depths logic) {
    (void)hw;
    logic[RMS_CUT_CODEWORD] = rms_max(logic[RMS_CUT_CODEWORD], 11);
    logic[RMS_CUT_RECIPE] = code->info.stuck > 0 ? 6 : 0;
    logic[RMS_CUT_OUTPUT] = code->info.m + 2;
}

static void decoder_depths(const rmstuck_code *code, rms_depths logic) {
    logic[RMS_CUT_RECIPE] = code->info.stuck > 0 ? 2 * rms_log2_up(code->info.masks) + 4 : 0;
    logic[RMS_CUT_OUTPUT] = code->info.m + 2;
}

const rms_hw_family rms_hw_recursive = {
    .has_entry_rom = true,
    .encoder_depths = encoder_depths,
    .decoder_depths = decoder_depths,
    .emit_tables = emit_tables,
};
