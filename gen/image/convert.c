#include "image/convert.h"

#include "output/format.h"

#include <inttypes.h>
#include <string.h>

/* Where one pattern in a hundred is uncorrectable, this many all miss once in 10^18 words. */
enum { SPOIL_TRIES = 4096 };

static const char *plural(uint64_t count) {
    return count == 1 ? "" : "s";
}

static void report_word(const image *memory, uint64_t address, const char *what) {
    report("word 0x%" PRIx64 " (byte 0x%" PRIx64 "): %s", address,
           memory->base + address * BYTES_OF(memory->info->data_bits), what);
}

static void find_guard(const image *memory, uint64_t address, uint64_t *guard) {
    memset(guard, 0, RMSTUCK_LIMBS(memory->info->length) * sizeof *guard);
    if (memory->guarded) {
        (void)rmstuck_get_guard(memory->code, (uint32_t)address, guard, NULL);
    }
}

static void add_guard(const image *memory, const uint64_t *guard, uint64_t *word) {
    for (size_t limb = 0; limb < RMSTUCK_LIMBS(memory->info->length); limb++) {
        word[limb] ^= guard[limb];
    }
}

/* ---- Encoding ------------------------------------------------------------------------------- */

/* Gaps take the fill, but the rest of the last word given is zeros. */
static void gather_data(const image *memory, uint64_t address, uint64_t *data) {
    const uint32_t size = BYTES_OF(memory->info->data_bits);
    const uint64_t start = address * size;
    const uint64_t end = store_end(memory->store);
    memset(data, 0, RMSTUCK_LIMBS(memory->info->data_bits) * sizeof *data);
    for (uint32_t i = 0; i < size && (start >= end || start + i < end); i++) {
        const stored_byte byte = store_get(memory->store, start + i);
        const uint64_t value = byte.state == BYTE_ABSENT ? byte_of(memory->fill, i) : byte.value;
        data[i / 8] |= value << (i % 8 * 8);
    }
}

static bool is_flagged(const image *memory, const rmstuck_stuck *stuck, size_t count,
                       const uint64_t *word) {
    uint64_t read[RMSTUCK_MAX_LIMBS];
    uint64_t data[RMSTUCK_MAX_LIMBS];
    memcpy(read, word, RMSTUCK_LIMBS(memory->info->length) * sizeof *read);
    for (size_t i = 0; i < count; i++) {
        if (rmstuck_bit(read, stuck[i].cell) != stuck[i].value) {
            rmstuck_flip(read, stuck[i].cell);
        }
    }
    return rmstuck_decode(memory->code, read, data).status == RMSTUCK_UNCORRECTABLE;
}

/*
 * A word with too many cells wrong may lie near another codeword, and read as good. This flips
 * cells until it reads as uncorrectable. If no try does, the word stays as it was.
 */
static bool spoil(const image *memory, const rmstuck_stuck *stuck, size_t count, uint64_t *word) {
    const size_t size = RMSTUCK_LIMBS(memory->info->length) * sizeof *word;
    uint64_t trial[RMSTUCK_MAX_LIMBS];
    uint64_t random = 0;
    memcpy(trial, word, size);
    for (uint32_t tries = 0; tries < SPOIL_TRIES; tries++) {
        if (is_flagged(memory, stuck, count, trial)) {
            memcpy(word, trial, size);
            return true;
        }
        rmstuck_flip(trial, (size_t)(rmstuck_random(&random) % memory->info->length));
    }
    return false;
}

/* Returns the number of stuck cells that the best mask leaves wrong. */
static uint32_t encode_word(const image *memory, uint64_t address, uint64_t *word) {
    uint64_t data[RMSTUCK_MAX_LIMBS];
    uint64_t guard[RMSTUCK_MAX_LIMBS];
    gather_data(memory, address, data);
    find_guard(memory, address, guard);
    const rmstuck_stuck *cells = NULL;
    const size_t count = layout_find(&memory->faults, address, &cells);
    rmstuck_stuck stuck[RMSTUCK_MAX_LENGTH]; /* as the decoder sees them, behind the guard */
    for (size_t i = 0; i < count; i++) {
        stuck[i] =
            (rmstuck_stuck){cells[i].cell, cells[i].value != rmstuck_bit(guard, cells[i].cell)};
    }
    uint32_t wrong = 0;
    (void)rmstuck_encode_best(memory->code, data, count > 0 ? stuck : NULL, count, word, &wrong);
    if (wrong > memory->info->correct) {
        char what[128];
        (void)snprintf(what, sizeof what,
                       "cannot be stored, with %u of its %zu stuck cells wrong; it will read as %s",
                       wrong, count,
                       spoil(memory, stuck, count, word) ? "uncorrectable" : "good, even if wrong");
        report_word(memory, address, what);
    }
    add_guard(memory, guard, word);
    return wrong;
}

bool image_encode(const image *memory, FILE *out) {
    uint64_t lost = 0;
    uint64_t weakened = 0;
    for (uint64_t address = 0;
         address < memory->words && !ferror(out) && !store_failed(memory->store); address++) {
        uint64_t word[RMSTUCK_MAX_LIMBS];
        const uint32_t wrong = encode_word(memory, address, word);
        lost += wrong > memory->info->correct;
        weakened += wrong > 0 && wrong <= memory->info->correct;
        print_hex(out, word, memory->info->length);
        (void)fputc('\n', out);
    }
    if (weakened > 0) {
        report("note: %" PRIu64 " word%s will read as corrected: each stuck cell that no mask fits "
               "uses up a correction",
               weakened, plural(weakened));
    }
    if (lost > 0) {
        report("%" PRIu64 " of %" PRIu64 " word%s cannot be stored", lost, memory->words,
               plural(memory->words));
    }
    return lost == 0;
}

/* ---- Decoding ------------------------------------------------------------------------------- */

static byte_state gather_word(const image *memory, uint64_t address, uint64_t *word) {
    const uint32_t size = BYTES_OF(memory->info->length);
    stored_byte byte = {0};
    memset(word, 0, RMSTUCK_LIMBS(memory->info->length) * sizeof *word);
    for (uint32_t i = 0; i < size; i++) {
        byte = store_get(memory->store, address * size + i);
        word[i / 8] |= (uint64_t)byte.value << (i % 8 * 8);
    }
    return (byte_state)byte.state;
}

static bool is_blank(const image *memory, const uint64_t *word) {
    static const uint64_t zeros[RMSTUCK_MAX_LIMBS];
    return memcmp(word, zeros, RMSTUCK_LIMBS(memory->info->length) * sizeof *word) == 0;
}

static rmstuck_status decode_word(const image *memory, uint64_t address, byte_state state,
                                  uint64_t *word, uint64_t *data) {
    const bool blank = is_blank(memory, word);
    uint64_t guard[RMSTUCK_MAX_LIMBS];
    find_guard(memory, address, guard);
    add_guard(memory, guard, word);
    const rmstuck_result result = rmstuck_decode(memory->code, word, data);
    if (state == BYTE_DOUBTFUL) {
        report_word(memory, address, "uncorrectable, since some bits are x or z");
        return RMSTUCK_UNCORRECTABLE;
    }
    if (result.status == RMSTUCK_UNCORRECTABLE) {
        report_word(memory, address,
                    blank ? "uncorrectable, all zeros: perhaps never written" : "uncorrectable");
    } else if (result.status == RMSTUCK_CORRECTED) {
        char what[32];
        (void)snprintf(what, sizeof what, "corrected %u flip%s", result.flips,
                       plural(result.flips));
        report_word(memory, address, what);
    }
    return result.status;
}

bool image_decode(const image *memory, FILE *out) {
    uint64_t counts[RMSTUCK_UNCORRECTABLE + 1] = {0};
    uint64_t unwritten = 0;
    for (uint64_t address = 0;
         address < memory->words && !ferror(out) && !store_failed(memory->store); address++) {
        uint64_t word[RMSTUCK_MAX_LIMBS];
        uint64_t data[RMSTUCK_MAX_LIMBS];
        const byte_state state = gather_word(memory, address, word);
        if (state == BYTE_ABSENT) {
            unwritten++;
        } else {
            counts[decode_word(memory, address, state, word, data)]++;
        }
        for (uint32_t i = 0; i < BYTES_OF(memory->info->data_bits); i++) {
            (void)fputc(byte_of(state == BYTE_ABSENT ? memory->fill : data, i), out);
        }
    }
    if (counts[RMSTUCK_OK] < memory->words) {
        report("%" PRIu64 " word%s: %" PRIu64 " ok, %" PRIu64 " corrected, %" PRIu64
               " uncorrectable, %" PRIu64 " unwritten",
               memory->words, plural(memory->words), counts[RMSTUCK_OK], counts[RMSTUCK_CORRECTED],
               counts[RMSTUCK_UNCORRECTABLE], unwritten);
    }
    if (counts[RMSTUCK_UNCORRECTABLE] + counts[RMSTUCK_CORRECTED] > counts[RMSTUCK_OK] + 1) {
        report("note: few words are clean; check that the code and --guard are the memory's");
    }
    return counts[RMSTUCK_UNCORRECTABLE] == 0;
}
