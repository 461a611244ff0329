/*
 * rmstuck: Reed-Muller codes that mask stuck cells and correct random flips.
 *
 *   1. Codes        describe a code, build it, ask about it
 *   2. Words        encode and decode
 *   3. Analysis     prove a code, search for labels, list codes that meet a need
 *   4. Hardware     the timing and tables of a generated core
 *   5. Cycle models the generated modules, clock by clock
 *
 * Bits. Words and data are arrays of uint64_t, lowest limb first: bit i of a word is cell i. A
 * buffer for B bits has RMSTUCK_LIMBS(B) limbs. Bits above B are ignored on input and zero on
 * output. Input and output buffers must not overlap.
 *
 * Errors. A call that can fail returns rmstuck_error. If it takes an rmstuck_message, which may be
 * NULL, a failure leaves a sentence there that names the cause.
 *
 * Threads. There is no global state. A code never changes once built, so any number of threads may
 * share it. A cycle model belongs to one thread at a time. Nothing allocates per word or per clock.
 *
 * Later releases. The limits and the layout of each struct stay, so a program needs no rebuild; new
 * options come with new calls. rmstuck_info may grow at its end, and an enum may gain values.
 */
#ifndef RMSTUCK_H
#define RMSTUCK_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

#ifdef __GNUC__
#define RMSTUCK_API __attribute__((visibility("default")))
#else
#define RMSTUCK_API
#endif

#define RMSTUCK_VERSION_MAJOR 1
#define RMSTUCK_VERSION_MINOR 2
#define RMSTUCK_VERSION_PATCH 0

/* The version of the linked library, as "MAJOR.MINOR.PATCH". */
RMSTUCK_API const char *rmstuck_version(void);

#define RMSTUCK_MAX_M 12U
#define RMSTUCK_MAX_LENGTH (1U << RMSTUCK_MAX_M)
#define RMSTUCK_MAX_MASKS (1U << 18)
#define RMSTUCK_LIMBS(bits) (((size_t)(bits) + 63U) / 64U)
#define RMSTUCK_MAX_LIMBS RMSTUCK_LIMBS(RMSTUCK_MAX_LENGTH)

/* In a field that allows it: let the library choose. */
#define RMSTUCK_AUTO UINT32_MAX

typedef enum rmstuck_error {
    RMSTUCK_SUCCESS = 0,
    RMSTUCK_ERROR_ARGUMENT = 1,    /* a value is out of range, or two contradict each other */
    RMSTUCK_ERROR_LIMIT = 2,       /* well formed, but past a stated limit */
    RMSTUCK_ERROR_LABEL = 3,       /* the label confuses two masks or has a dependent cell */
    RMSTUCK_ERROR_UNSUPPORTED = 4, /* this processor lacks the requested path */
    RMSTUCK_ERROR_MEMORY = 5
} rmstuck_error;

typedef struct rmstuck_message {
    char text[256];
} rmstuck_message;

static inline bool rmstuck_bit(const uint64_t *bits, size_t index) {
    return ((bits[index / 64U] >> (index % 64U)) & 1U) != 0;
}

static inline void rmstuck_flip(uint64_t *bits, size_t index) {
    bits[index / 64U] ^= (uint64_t)1 << (index % 64U);
}

/* SplitMix64, the generator behind everything seeded. Any state is a valid seed. */
RMSTUCK_API uint64_t rmstuck_random(uint64_t *state);

/* ---- 1. Codes ------------------------------------------------------------------------------- */

typedef enum rmstuck_family {
    RMSTUCK_RECURSIVE = 0, /* the paper's sets M(s,m) */
    RMSTUCK_COMPACT = 1,   /* small-bias sets for s = 3 to 5; the recursive set for s <= 2 */
    RMSTUCK_LINEAR = 2     /* every word of a linear code in RM(2,m); s up to 7 */
} rmstuck_family;

/*
 * In place of an order: the outer code is not Reed-Muller but the extended BCH code that corrects
 * two flips and detects three. It needs at least 11 cells, and more than 2^(m-1).
 */
#define RMSTUCK_BCH (UINT32_MAX - 1U)

/* Which implementation encodes and decodes. All of them give the same bits. */
typedef enum rmstuck_path {
    RMSTUCK_PATH_FASTEST = 0,
    RMSTUCK_PATH_REFERENCE = 1, /* the plain specification */
    RMSTUCK_PATH_PORTABLE = 2,
    RMSTUCK_PATH_AVX2 = 3
} rmstuck_path;

/*
 * Start from RMSTUCK_PARAMS_INIT or rmstuck_preset().
 *
 * The linear family takes the shortest label that guarantees `stuck`. With `stuck` AUTO it needs
 * data_bits, and m or a length, and makes every spare cell a label cell. In both cases info.stuck
 * is what the label guarantees: 1, 3, 5 or 7. A code without label cells is reported as recursive.
 */
typedef struct rmstuck_params {
    rmstuck_family family;
    uint32_t m;            /* 2^m cells; AUTO: the m and length that store data_bits in fewest */
    uint32_t stuck;        /* s, the stuck cells that are always masked */
    uint32_t order;        /* r of the outer code RM(r,m), or BCH; AUTO: from `correct`, else m */
    uint32_t correct;      /* the highest order that corrects this many flips; or AUTO */
    uint32_t length;       /* keep cells 0 to length-1; AUTO: all */
    uint32_t data_bits;    /* AUTO: every data cell */
    uint32_t label_size;   /* cells in `label` */
    const uint32_t *label; /* in any order; NULL: the default label */
    rmstuck_path path;
} rmstuck_params;

#define RMSTUCK_PARAMS_INIT                                                                        \
    {                                                                                              \
        RMSTUCK_RECURSIVE, RMSTUCK_AUTO, 0, RMSTUCK_AUTO, RMSTUCK_AUTO, RMSTUCK_AUTO,              \
            RMSTUCK_AUTO, 0, NULL, RMSTUCK_PATH_FASTEST                                            \
    }

/* The name of preset 0, 1, ..., and NULL after the last. */
RMSTUCK_API const char *rmstuck_preset_name(uint32_t index);
RMSTUCK_API rmstuck_error rmstuck_preset(const char *name, rmstuck_params *params,
                                         rmstuck_message *message);

typedef struct rmstuck_code rmstuck_code;

/* Equal params give the same code in every release. On failure *code is NULL. */
RMSTUCK_API rmstuck_error rmstuck_create(const rmstuck_params *params, rmstuck_code **code,
                                         rmstuck_message *message);
/* Accepts NULL, as every destroy function does. */
RMSTUCK_API void rmstuck_destroy(rmstuck_code *code);

/* Owned by the code. Cell lists ascend. */
typedef struct rmstuck_info {
    rmstuck_family family;
    uint32_t m;
    uint32_t order; /* or RMSTUCK_BCH */
    uint32_t stuck;
    uint32_t correct; /* flips always corrected */
    uint32_t detect;  /* flips always noticed: correct + 1, or 0 with no parity */
    uint32_t length;
    uint32_t data_bits;
    uint32_t masks; /* 0 for a linear set too big to list: it has 2^label_size > MAX_MASKS */
    uint32_t label_size;
    uint32_t parity_size;
    const uint32_t *label;
    const uint32_t *parity;
    const uint32_t *data; /* the cell of each data bit */
    rmstuck_path path;    /* the one in use; never FASTEST */
} rmstuck_info;

RMSTUCK_API const rmstuck_info *rmstuck_get_info(const rmstuck_code *code);

/* Writes mask `index` (below info.masks) as a word. Mask 0 is all zeros. */
RMSTUCK_API rmstuck_error rmstuck_get_mask(const rmstuck_code *code, uint32_t index,
                                           uint64_t *word);

/*
 * Writes one of the info.label_size basis masks of a linear code; its lowest 1 is at label[index].
 * Every mask is an XOR of these: mask i of those that the bits of i select. Other families fail.
 */
RMSTUCK_API rmstuck_error rmstuck_get_basis(const rmstuck_code *code, uint32_t index,
                                            uint64_t *word);

/* ---- 2. Words ------------------------------------------------------------------------------- */

typedef struct rmstuck_stuck {
    uint32_t cell;
    bool value;
} rmstuck_stuck;

/*
 * Writes the word to store. It agrees with every listed cell if there are at most s. Of a longer
 * list, the recursive family masks the first s cells and the compact family the longest prefix that
 * it can. The linear family takes the cells in ascending order, and leaves one wrong only if those
 * before it force that. Where a cell is listed twice, its first entry counts. *unmasked (may be
 * NULL) is the number of cells with an entry that the word disagrees with.
 * Fails, writing nothing, only if a cell is not below the length.
 */
RMSTUCK_API rmstuck_error rmstuck_encode(const rmstuck_code *code, const uint64_t *data,
                                         const rmstuck_stuck *stuck, size_t stuck_count,
                                         uint64_t *word, uint32_t *unmasked);

/*
 * The same for any number of stuck cells, with the mask that disagrees with the fewest; of equals,
 * the lowest index. A cell that is listed with both values disagrees with every mask. The word
 * reads back right if *unmasked is at most info.correct, and each such cell uses up a correction.
 * The linear family has too many masks to try, so there this call gives rmstuck_encode()'s word.
 */
RMSTUCK_API rmstuck_error rmstuck_encode_best(const rmstuck_code *code, const uint64_t *data,
                                              const rmstuck_stuck *stuck, size_t stuck_count,
                                              uint64_t *word, uint32_t *unmasked);

/*
 * The gentle write, for cells that wear out: writes the word that stores `data` over `old_word`
 * with the fewest changes, as NAME_nvm chooses it with SEARCH = `search`. `stuck` (may be NULL) has
 * a bit for each cell believed stuck at its value in old_word. The masks are tried from old_word's
 * own on. The choice is the one that changes the fewest stuck cells, with all counts past
 * info.correct as equal, and of those the fewest cells. The search ends after `search` masks that
 * change no stuck cell, or at one that also changes at most a quarter of the cells. For a linear
 * code it tries only masks that leave the same cells wrong as rmstuck_encode() does.
 *
 * *unmasked (may be NULL) is the number of stuck cells that the word would change. After writing,
 * read back: if a cell is wrong that is not in `stuck`, add it and call again with the word read.
 * Fails, writing nothing, only if `search` is 0.
 */
RMSTUCK_API rmstuck_error rmstuck_encode_gentle(const rmstuck_code *code, const uint64_t *old_word,
                                                const uint64_t *data, const uint64_t *stuck,
                                                uint32_t search, uint64_t *word,
                                                uint32_t *unmasked);

/* The values are those of the status_o port. */
typedef enum rmstuck_status {
    RMSTUCK_OK = 0,
    RMSTUCK_CORRECTED = 1,
    RMSTUCK_UNCORRECTABLE = 2
} rmstuck_status;

typedef struct rmstuck_result {
    rmstuck_status status;
    uint32_t flips;
} rmstuck_result;

/*
 * Exact bounded-distance decoding. If a codeword lies within info.correct flips and its label names
 * a mask: that word's data. Otherwise UNCORRECTABLE, 0 flips, and the data cells as read.
 */
RMSTUCK_API rmstuck_result rmstuck_decode(const rmstuck_code *code, const uint64_t *word,
                                          uint64_t *data);

/*
 * The same for `count` words laid end to end, each in whole limbs. Word i has the `stuck_per_word`
 * entries from stuck[i * stuck_per_word]; pad a shorter list by repeating one of its entries.
 * `unmasked` (may be NULL) and `results` have `count` elements.
 */
RMSTUCK_API rmstuck_error rmstuck_encode_batch(const rmstuck_code *code, size_t count,
                                               const uint64_t *data, const rmstuck_stuck *stuck,
                                               size_t stuck_per_word, uint64_t *words,
                                               uint32_t *unmasked);
RMSTUCK_API void rmstuck_decode_batch(const rmstuck_code *code, size_t count, const uint64_t *words,
                                      uint64_t *data, rmstuck_result *results);

/*
 * Writes the guard of a word's address: a pattern on the parity cells. XOR it into the word after
 * encoding and before decoding, and into the values of known stuck cells. An all-zero word, an
 * all-one word and the word of an address that differs in one bit are then UNCORRECTABLE.
 * A code that corrects no flips, or a Reed-Muller code of 2^k - 1 cells, has no guard: ERROR_LIMIT
 * at every address.
 */
RMSTUCK_API rmstuck_error rmstuck_get_guard(const rmstuck_code *code, uint32_t address,
                                            uint64_t *pattern, rmstuck_message *message);

/* ---- 3. Analysis ---------------------------------------------------------------------------- */

typedef struct rmstuck_check {
    bool passed;
    rmstuck_message detail; /* the method and its figures, or a counterexample */
} rmstuck_check;

typedef struct rmstuck_verdict {
    rmstuck_check parity;   /* every mask passes the parity checks */
    rmstuck_check label;    /* no two masks share a label */
    rmstuck_check coverage; /* some mask fits each pattern on any s cells */
} rmstuck_verdict;

/* Establishes the guarantee, never by sampling. A failed check is a verdict, not an error. */
RMSTUCK_API rmstuck_error rmstuck_verify(const rmstuck_code *code, rmstuck_verdict *verdict);

/* What the paper's theorems say of the recursive set M(s,m). */
typedef struct rmstuck_bounds {
    uint64_t masks;           /* the exact count */
    uint64_t masks_min;       /* Theorem 4 */
    uint64_t masks_max;       /* Theorem 1 */
    uint32_t label_min;       /* Theorem 5 */
    uint32_t label_max;       /* Theorem 5 */
    uint64_t shortest_labels; /* for s = 2, how many Algorithm 3 gives; else 0 */
} rmstuck_bounds;

RMSTUCK_API rmstuck_error rmstuck_get_bounds(uint32_t stuck, uint32_t m, rmstuck_bounds *bounds,
                                             rmstuck_message *message);

#define RMSTUCK_MAX_LABEL 256U

typedef struct rmstuck_label {
    uint32_t size;
    bool minimal; /* proved: no shorter label exists */
    uint32_t cells[RMSTUCK_MAX_LABEL];
} rmstuck_label;

/* Sees a label and the steps or labels so far. Returns false to stop. */
typedef bool (*rmstuck_label_visitor)(void *context, const rmstuck_label *label, uint64_t count);

/*
 * Finds a label for the masks of a recursive code: the paper's greedy search, then `steps` steps of
 * local search. `progress` (may be NULL) sees the best label now and then.
 */
RMSTUCK_API rmstuck_error rmstuck_search_label(const rmstuck_code *code, uint64_t seed,
                                               uint64_t steps, rmstuck_label_visitor progress,
                                               void *context, rmstuck_label *best,
                                               rmstuck_message *message);

/* Visits every shortest label of M(2,m), as the paper's Algorithm 3 builds them. */
RMSTUCK_API rmstuck_error rmstuck_each_label(uint32_t m, rmstuck_label_visitor visit, void *context,
                                             rmstuck_message *message);

/* ---- 4. Hardware ---------------------------------------------------------------------------- */

#define RMSTUCK_MAX_STAGES 6U
#define RMSTUCK_MAX_SLOTS 16U

/* How a recursive code's decoder holds its masks. */
typedef enum rmstuck_rom { RMSTUCK_ROM_TREE = 0, RMSTUCK_ROM_FULL = 1 } rmstuck_rom;

/* Choices that change area and timing, never a stored bit. */
typedef struct rmstuck_hw_params {
    uint32_t stages; /* register stages in the encoder and in the decoder; AUTO: 2 */
    uint32_t lanes;  /* compact masks tested a cycle, a power of two; AUTO: all */
    uint32_t slots;  /* stuck-cell inputs, s or more; AUTO: s, and at least 1 */
    rmstuck_rom rom;
} rmstuck_hw_params;

#define RMSTUCK_HW_PARAMS_INIT                                                                     \
    { RMSTUCK_AUTO, RMSTUCK_AUTO, RMSTUCK_AUTO, RMSTUCK_ROM_TREE }

/* In clocks, with the output always ready. Latency 0 is combinational. */
typedef struct rmstuck_timing {
    uint32_t latency_min;
    uint32_t latency_max;
    uint32_t interval_min; /* from one word to the next */
    uint32_t interval_max;
} rmstuck_timing;

typedef struct rmstuck_hw_info {
    rmstuck_hw_params params; /* with no AUTO left; lanes is 1 where there is no search */
    uint32_t unmasked_bits;   /* the width of unmasked_o */
    uint32_t flips_bits;      /* the width of flips_o */
    rmstuck_timing encoder;
    rmstuck_timing decoder;
} rmstuck_hw_info;

RMSTUCK_API rmstuck_error rmstuck_get_hw_info(const rmstuck_code *code,
                                              const rmstuck_hw_params *params,
                                              rmstuck_hw_info *info, rmstuck_message *message);

/* Of NAME_quick_decoder: the least is for a clean word, the most for a word with flips. */
RMSTUCK_API rmstuck_timing rmstuck_get_quick_timing(const rmstuck_code *code);

typedef enum rmstuck_table_kind {
    RMSTUCK_TABLE_NUMBER = 0, /* bits[0] is the value */
    RMSTUCK_TABLE_MATRIX = 1, /* constant wiring */
    RMSTUCK_TABLE_ROM = 2
} rmstuck_table_kind;

/* A constant that the RTL includes. Which tables exist is private to the RTL of each release. */
typedef struct rmstuck_table {
    rmstuck_table_kind kind;
    const char *name;
    const char *comment;
    uint32_t rows;
    uint32_t columns;
    const uint64_t *bits; /* row i starts at limb i * RMSTUCK_LIMBS(columns) */
} rmstuck_table;

/* The table lives until the visitor returns. */
typedef void (*rmstuck_table_visitor)(void *context, const rmstuck_table *table);

RMSTUCK_API rmstuck_error rmstuck_each_table(const rmstuck_code *code,
                                             const rmstuck_hw_params *params,
                                             rmstuck_table_visitor visit, void *context,
                                             rmstuck_message *message);

/* ---- 5. Cycle models ------------------------------------------------------------------------ */

/*
 * Each model mirrors one generated module, and its pins mirror the ports. For each cycle, set the
 * inputs, call settle() and read the outputs, then call clock() for the rising edge. settle() may
 * be repeated with other inputs; clock() uses those of the last one. A payload is read only with
 * its valid high, and is defined only then. Output pointers lead into the model and hold until the
 * next call. A new model is as after reset. The code must outlive it.
 */

typedef struct rmstuck_handshake {
    bool reset; /* in: rst_ni is low */
    bool in_valid;
    bool out_ready;
    bool in_ready; /* out */
    bool out_valid;
} rmstuck_handshake;

/* The stuck_* ports. A slot that is off, or names a cell past the length, is ignored. */
typedef struct rmstuck_slots {
    uint32_t enable; /* bit i is slot i */
    rmstuck_stuck slot[RMSTUCK_MAX_SLOTS];
} rmstuck_slots;

/* Lists, for rmstuck_encode(), the first `count` slots less those ignored. Returns how many. */
RMSTUCK_API uint32_t rmstuck_list_slots(const rmstuck_code *code, const rmstuck_slots *slots,
                                        uint32_t count, rmstuck_stuck *stuck);

typedef struct rmstuck_encoder_pins {
    rmstuck_handshake handshake;
    const uint64_t *data; /* in */
    rmstuck_slots stuck;
    const uint64_t *word; /* out */
    uint32_t unmasked;
} rmstuck_encoder_pins;

typedef struct rmstuck_encoder rmstuck_encoder;
RMSTUCK_API rmstuck_error rmstuck_encoder_create(const rmstuck_code *code,
                                                 const rmstuck_hw_params *params,
                                                 rmstuck_encoder **encoder,
                                                 rmstuck_message *message);
RMSTUCK_API void rmstuck_encoder_settle(rmstuck_encoder *encoder, rmstuck_encoder_pins *pins);
RMSTUCK_API void rmstuck_encoder_clock(rmstuck_encoder *encoder);
RMSTUCK_API void rmstuck_encoder_destroy(rmstuck_encoder *encoder);

typedef struct rmstuck_decoder_pins {
    rmstuck_handshake handshake;
    const uint64_t *word; /* in */
    const uint64_t *data; /* out */
    rmstuck_result result;
} rmstuck_decoder_pins;

typedef struct rmstuck_decoder rmstuck_decoder;
RMSTUCK_API rmstuck_error rmstuck_decoder_create(const rmstuck_code *code,
                                                 const rmstuck_hw_params *params,
                                                 rmstuck_decoder **decoder,
                                                 rmstuck_message *message);
/* NAME_quick_decoder, which no hardware option changes. It shares the three calls below. */
RMSTUCK_API rmstuck_error rmstuck_quick_decoder_create(const rmstuck_code *code,
                                                       rmstuck_decoder **decoder,
                                                       rmstuck_message *message);
RMSTUCK_API void rmstuck_decoder_settle(rmstuck_decoder *decoder, rmstuck_decoder_pins *pins);
RMSTUCK_API void rmstuck_decoder_clock(rmstuck_decoder *decoder);
RMSTUCK_API void rmstuck_decoder_destroy(rmstuck_decoder *decoder);

/* The parameters of NAME_mem. docs/memory.md describes them and the ports. */
typedef struct rmstuck_mem_params {
    uint32_t depth;
    uint32_t read_latency; /* the model takes up to 1024 */
    uint32_t read_backs;
    uint32_t max_writes;   /* AUTO: 2s + 2 */
    uint32_t counter_bits; /* the model takes up to 64 */
} rmstuck_mem_params;

#define RMSTUCK_MEM_PARAMS_INIT                                                                    \
    { 1024, 1, 2, RMSTUCK_AUTO, 16 }

/* The values are those of the rsp_status_o port. */
typedef enum rmstuck_mem_status {
    RMSTUCK_MEM_OK = 0,
    RMSTUCK_MEM_CORRECTED = 1,
    RMSTUCK_MEM_FAILED = 2,
    RMSTUCK_MEM_NO_ADDRESS = 3
} rmstuck_mem_status;

typedef struct rmstuck_mem_counters {
    uint64_t corrected_reads;
    uint64_t uncorrectable_reads;
    uint64_t retries;
    uint64_t failed_writes;
    uint32_t failed_addr;
} rmstuck_mem_counters;

/* The ram_* outputs depend on no input but reset: with read latency 0, settle twice. */
typedef struct rmstuck_mem_pins {
    rmstuck_handshake handshake; /* in_* is the request, out_* the response */
    bool req_write;              /* in */
    bool req_verify;
    bool clear;
    uint32_t req_addr;
    rmstuck_slots req_stuck;
    const uint64_t *req_data;
    const uint64_t *ram_rdata; /* read only on the clock that it is due */
    const uint64_t *inject;    /* NULL: zero */
    bool rsp_write;            /* out */
    bool ram_en;
    bool ram_we;
    rmstuck_mem_status rsp_status;
    uint32_t ram_addr;
    const uint64_t *rsp_data;
    const uint64_t *ram_wdata;
    rmstuck_mem_counters counters;
} rmstuck_mem_pins;

typedef struct rmstuck_mem rmstuck_mem;
RMSTUCK_API rmstuck_error rmstuck_mem_create(const rmstuck_code *code, const rmstuck_hw_params *hw,
                                             const rmstuck_mem_params *params, rmstuck_mem **mem,
                                             rmstuck_message *message);

/* The parameters of NAME_mem that are 0 or 1, and 0 by default. */
typedef enum rmstuck_mem_flag {
    RMSTUCK_MEM_QUICK_READS = 1,
    RMSTUCK_MEM_GUARD = 2
} rmstuck_mem_flag;

/* The same, with `flags` a sum of rmstuck_mem_flag. */
RMSTUCK_API rmstuck_error rmstuck_mem_create_with(const rmstuck_code *code,
                                                  const rmstuck_hw_params *hw,
                                                  const rmstuck_mem_params *params, uint32_t flags,
                                                  rmstuck_mem **mem, rmstuck_message *message);
RMSTUCK_API void rmstuck_mem_settle(rmstuck_mem *mem, rmstuck_mem_pins *pins);
RMSTUCK_API void rmstuck_mem_clock(rmstuck_mem *mem);
RMSTUCK_API void rmstuck_mem_destroy(rmstuck_mem *mem);

/* The parameters of NAME_nvm. docs/nvm.md describes them and the ports. */
typedef struct rmstuck_nvm_params {
    uint32_t depth;
    uint32_t search;
    uint32_t max_writes;
    uint32_t max_reads; /* the model takes up to 65536 */
    bool guard;
} rmstuck_nvm_params;

#define RMSTUCK_NVM_PARAMS_INIT                                                                    \
    { 1024, 256, 32, 1, false }

/* No output depends on ram_gnt or on out_ready. */
typedef struct rmstuck_nvm_pins {
    rmstuck_handshake handshake; /* in_* is the request, out_* the response */
    bool req_write;              /* in */
    bool ram_gnt;
    bool ram_rvalid;
    uint32_t req_addr;
    const uint64_t *req_data;
    const uint64_t *req_be;    /* a bit for each byte; NULL: all */
    const uint64_t *req_stuck; /* a bit for each cell; NULL: none */
    const uint64_t *ram_rdata; /* read only with the answer to a read */
    bool rsp_write;            /* out */
    bool rsp_retried;
    bool ram_req;
    bool ram_we;
    bool idle;
    rmstuck_mem_status rsp_status;
    uint32_t ram_addr;
    const uint64_t *rsp_data;
    const uint64_t *rsp_stuck;
    const uint64_t *ram_wdata; /* this and the next are defined with ram_we */
    const uint64_t *ram_wmask;
} rmstuck_nvm_pins;

typedef struct rmstuck_nvm rmstuck_nvm;
RMSTUCK_API rmstuck_error rmstuck_nvm_create(const rmstuck_code *code,
                                             const rmstuck_nvm_params *params, rmstuck_nvm **nvm,
                                             rmstuck_message *message);
RMSTUCK_API void rmstuck_nvm_settle(rmstuck_nvm *nvm, rmstuck_nvm_pins *pins);
RMSTUCK_API void rmstuck_nvm_clock(rmstuck_nvm *nvm);
RMSTUCK_API void rmstuck_nvm_destroy(rmstuck_nvm *nvm);

#ifdef __cplusplus
}
#endif

#endif
