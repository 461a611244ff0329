#include "nvm/promises.h"

#include "fewest.h"

#include <string.h>

cell_set cells_of(const uint64_t *bits, uint32_t width) {
    cell_set set = {0};
    memcpy(set.bits, bits, RMSTUCK_LIMBS(width) * sizeof *bits);
    set.bits[(width - 1) / 64] &= UINT64_MAX >> ((0U - width) % 64U);
    return set;
}

bool cells_equal(const cell_set *a, const cell_set *b) {
    return memcmp(a, b, sizeof *a) == 0;
}

/* The cells of `a` that are in `b`, or that are not. */
static uint32_t count_where(const cell_set *a, const cell_set *b, bool in_b) {
    cell_set chosen;
    for (size_t i = 0; i < RMSTUCK_MAX_LIMBS; i++) {
        chosen.bits[i] = a->bits[i] & (in_b ? b->bits[i] : ~b->bits[i]);
    }
    return cells_count(&chosen);
}

typedef struct reading {
    rmstuck_mem_status status;
    uint32_t flips;
    cell_set data;
} reading;

static reading decode(const promises *p, const cell_set *word) {
    reading r = {0};
    const rmstuck_result result = rmstuck_decode(p->code, word->bits, r.data.bits);
    r.status = (rmstuck_mem_status)result.status;
    r.flips = result.flips;
    return r;
}

const char *judge_read(const promises *p, const request_record *read,
                       const rmstuck_nvm_pins *pins) {
    const rmstuck_info *info = rmstuck_get_info(p->code);
    const cell_set data = cells_of(pins->rsp_data, info->data_bits);
    const cell_set stuck = cells_of(pins->rsp_stuck, info->length);
    const bool inside = read->addr < p->params->depth;
    const reading right =
        inside ? decode(p, &read->old_word) : (reading){.status = RMSTUCK_MEM_NO_ADDRESS};
    if (read->words != inside) {
        return "a read is answered from one read of the RAM";
    }
    if (pins->rsp_status != right.status || !cells_equal(&data, &right.data)) {
        return "a read gives what the word decodes to, and status 3 outside the RAM";
    }
    return cells_count(&stuck) > 0 || pins->rsp_retried
               ? "a read reports no stuck cell and no retry"
               : NULL;
}

/* A write that got as far as choosing a mask, and the facts about it. */
typedef struct outcome {
    const rmstuck_info *info;
    const request_record *write;
    const ram_word *word;
    rmstuck_mem_status status;
    reading old, last;
    cell_set data;     /* merged */
    cell_set codeword; /* of that data, under mask 0 */
    uint32_t misses;   /* cells that failed one write */
    bool flipped;      /* some read had flips */
    bool steady;       /* no read had flips, and no cell stuck or flipped meanwhile */
} outcome;

static const char *judge_stored_word(promises *p, const outcome *o) {
    const request_record *write = o->write;
    if (write->words < 2 || write->unchecked) {
        return "a write ends with a read-back";
    }
    if (o->status != RMSTUCK_MEM_FAILED) {
        if (o->last.status != o->status || !cells_equal(&o->last.data, &o->data)) {
            return "status 0 or 1 is what the last read-back decodes to, with the data written";
        }
        return write->words - 2 > p->params->max_writes
                   ? "there are MAX_WRITES attempts at most, and one with the fallback"
                   : NULL;
    }
    if (write->writes > (uint64_t)p->params->max_writes + 2ULL * o->info->length + 2) {
        return "spoiling takes at most two writes a cell, and one more";
    }
    /* A cell that misses a write makes the next one change two, which can cost a further walk. */
    const uint64_t working = o->info->length - cells_count(&o->word->stuck);
    const uint64_t needed = (2ULL * o->info->correct + 1) * (1 + o->misses) + o->misses;
    if (o->info->parity_size == 0 || o->flipped || working < needed) {
        return NULL;
    }
    p->tally.spoiled++;
    return o->last.status != RMSTUCK_MEM_FAILED ? "a failed word reads as status 2" : NULL;
}

/* The fewest cells that a mask changes without changing a listed one; UINT32_MAX if none fits. */
static uint32_t fewest_changes(const promises *p, const outcome *o) {
    const cell_set ideal = cells_differing(&o->codeword, &o->write->old_word);
    uint32_t fewest = UINT32_MAX;
    cell_set mask = {0};
    for (uint32_t index = 0; index < o->info->masks; index++) {
        (void)rmstuck_get_mask(p->code, index, mask.bits);
        uint32_t changes = 0;
        bool fits = true;
        for (size_t i = 0; i < RMSTUCK_LIMBS(o->info->length); i++) {
            const uint64_t change = mask.bits[i] ^ ideal.bits[i];
            changes += (uint32_t)__builtin_popcountll(change);
            fits = fits && (change & o->write->listed.bits[i]) == 0;
        }
        fewest = fits && changes < fewest ? changes : fewest;
    }
    return fewest;
}

/* In a code with spare cells, arbitrary bits can be clean and yet be no word that is ever stored.
 */
static bool old_word_is_proper(const promises *p, const outcome *o) {
    if (o->old.status != RMSTUCK_MEM_OK) {
        return false;
    }
    rmstuck_stuck cells[RMSTUCK_MAX_LENGTH];
    for (uint32_t cell = 0; cell < o->info->length; cell++) {
        cells[cell] = (rmstuck_stuck){cell, rmstuck_bit(o->write->old_word.bits, cell)};
    }
    cell_set word;
    uint32_t differing = 0;
    (void)rmstuck_encode_best(p->code, o->old.data.bits, cells, o->info->length, word.bits,
                              &differing);
    return differing == 0;
}

static const char *judge_gentleness(promises *p, const outcome *o) {
    const request_record *write = o->write;
    if (!o->steady) {
        return NULL;
    }
    const bool proper = old_word_is_proper(p, o);
    if (proper && cells_equal(&o->old.data, &o->data)) {
        p->tally.unchanged++;
        return write->writes > 0 ? "data that is already there causes no RAM write" : NULL;
    }
    if (write->writes == 0) {
        return "other data, or a word with flips, is written";
    }
    const cell_set change = cells_differing(&write->first_write, &write->old_word);
    const uint32_t changes = cells_count(&change);
    if (proper && cells_count(&write->listed) == 0) {
        cell_set plain = {0};
        (void)rmstuck_encode(p->code, o->old.data.bits, NULL, 0, plain.bits, NULL);
        const cell_set under_present_mask = cells_differing(&plain, &o->codeword);
        if (changes > cells_count(&under_present_mask)) {
            return "a write changes no more cells than the present mask would";
        }
    }
    const bool tries_all = o->info->masks > 0 && p->params->search >= o->info->masks;
    if (tries_all && changes > o->info->length / 4 && changes > fewest_changes(p, o) &&
        count_where(&change, &write->listed, true) == 0) {
        return "a full search takes the mask that changes the fewest cells";
    }
    return NULL;
}

static const char *judge_stuck_cells(promises *p, const outcome *o) {
    const request_record *write = o->write;
    const cell_set written = cells_differing(&o->codeword, &write->guard);
    const uint32_t fewest = o->steady ? fewest_wrong(p->code, &written, o->word) : UINT32_MAX;
    /* Rewriting arbitrary bits changes the spare cells too, if the code has some. */
    const bool spare_cells =
        o->info->length > o->info->data_bits + o->info->label_size + o->info->parity_size;
    const bool scrubs = cells_count(&write->bytes) == 0 && !spare_cells;
    if (o->steady && o->misses == 0 && (write->correctable || scrubs)) {
        p->tally.rescued += fewest > o->info->correct || write->words - 1 > p->params->max_writes;
        if (o->status == RMSTUCK_MEM_FAILED) {
            return "neither a scrub nor the search for a better mask loses a readable word";
        }
    }
    if (fewest > o->info->correct) {
        return NULL;
    }
    const uint32_t unlisted = count_where(&o->word->stuck, &write->listed, false);
    const bool misled = count_where(&write->listed, &o->word->stuck, false) > 0;
    if (!misled && o->misses == 0 && unlisted < p->params->max_writes) {
        p->tally.best += unlisted > 0;
        p->tally.listed += unlisted == 0 && cells_count(&write->listed) > 0;
        if (o->status == RMSTUCK_MEM_FAILED || o->last.flips != fewest) {
            return "a word is stored with as few cells wrong as any mask allows";
        }
        return write->writes > unlisted + 1
                   ? "k stuck cells that are not listed take k + 1 writes at most"
                   : NULL;
    }
    /* A listed cell that also misses a write has failed twice, as far as the controller can tell.
     */
    const bool blames =
        count_where(&p->ram->missed, &write->listed, true) > 0 && o->info->label_size > 0;
    if (write->words > p->params->max_writes || blames) {
        return NULL;
    }
    p->tally.misled += misled;
    p->tally.missed += o->misses > 0;
    return o->status == RMSTUCK_MEM_FAILED
               ? "neither a wrong list nor cells that fail once make a write fail"
               : NULL;
}

static const char *judge_attempts(promises *p, const request_record *write,
                                  rmstuck_mem_status status) {
    const faulty_ram *ram = &p->ram->cells;
    outcome o = {
        .info = rmstuck_get_info(p->code),
        .write = write,
        .word = &ram->words[write->addr],
        .status = status,
        .old = decode(p, &write->old_word),
        .last = decode(p, &write->last_word),
        .misses = cells_count(&p->ram->missed),
        .flipped = ram->flipped_reads != write->flipped_reads,
        .steady = ram->words[write->addr].disturbances == write->disturbances,
    };
    bool whole = true;
    for (uint32_t bit = 0; bit < o.info->data_bits; bit++) {
        const bool enabled = rmstuck_bit(write->bytes.bits, bit / 8);
        whole = whole && enabled;
        if (rmstuck_bit(enabled ? write->data.bits : o.old.data.bits, bit)) {
            rmstuck_flip(o.data.bits, bit);
        }
    }
    if (!whole && o.old.status == RMSTUCK_MEM_FAILED) {
        p->tally.refused++;
        return status != RMSTUCK_MEM_FAILED || write->writes > 0
                   ? "a byte write into an uncorrectable word writes nothing and answers 2"
                   : NULL;
    }
    p->tally.merged += !whole;
    p->tally.dying += !o.steady && !o.flipped;
    (void)rmstuck_encode(p->code, o.data.bits, NULL, 0, o.codeword.bits, NULL);
    const char *broken = judge_stored_word(p, &o);
    broken = broken != NULL ? broken : judge_gentleness(p, &o);
    return broken != NULL ? broken : judge_stuck_cells(p, &o);
}

const char *judge_write(promises *p, const request_record *write, const rmstuck_nvm_pins *pins) {
    const rmstuck_info *info = rmstuck_get_info(p->code);
    const cell_set data = cells_of(pins->rsp_data, info->data_bits);
    const cell_set stuck = cells_of(pins->rsp_stuck, info->length);
    const bool inside = write->addr < p->params->depth;
    const uint32_t known =
        cells_count(&write->listed) + count_where(&write->wrong, &write->listed, false);
    if (cells_count(&data) > 0 || pins->rsp_retried != (write->writes > 1)) {
        return "a write's response has no data, and tells whether the RAM was written again";
    }
    if (cells_count(&stuck) != known || count_where(&write->listed, &stuck, false) > 0 ||
        count_where(&write->wrong, &stuck, false) > 0) {
        return "rsp_stuck_o has the cells that were listed or found wrong, and no others";
    }
    if ((pins->rsp_status == RMSTUCK_MEM_NO_ADDRESS) == inside) {
        return "status 3 is for an address outside the RAM";
    }
    if (write->words != write->reads || (inside && write->words == 0)) {
        return "a write is answered after its reads";
    }
    return inside ? judge_attempts(p, write, pins->rsp_status) : NULL;
}
