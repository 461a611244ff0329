/*
 * The C side of rmstuck_pkg.sv. It ships as source because each simulator has its own svdpi.h, and
 * it is valid C and C++ because some simulators compile it as either.
 */
#include <rmstuck.h>
#include <string.h>
#include <svdpi.h>

#ifdef __cplusplus
#define PER_THREAD thread_local
extern "C" {
#else
#define PER_THREAD _Thread_local
#endif

void *rmstuck_dpi_preset(const char *name, const char **error);
void *rmstuck_dpi_create(int family, int m, int stuck, int order, int length, int data_bits,
                         const svBitVecVal *label, const char **error);
void rmstuck_dpi_destroy(void *code);
int rmstuck_dpi_length(void *code);
int rmstuck_dpi_data_bits(void *code);
int rmstuck_dpi_encode(void *code, const svBitVecVal *data, const svBitVecVal *stuck_en,
                       const svBitVecVal *stuck_cell, const svBitVecVal *stuck_value,
                       svBitVecVal *word);
int rmstuck_dpi_decode(void *code, const svBitVecVal *word, svBitVecVal *data, int *flips);
int rmstuck_dpi_encode_best(void *code, const svBitVecVal *data, const svBitVecVal *stuck,
                            const svBitVecVal *stuck_value, svBitVecVal *word);
int rmstuck_dpi_encode_gentle(void *code, const svBitVecVal *old_word, const svBitVecVal *data,
                              const svBitVecVal *stuck, int search, svBitVecVal *word);
int rmstuck_dpi_guard(void *code, unsigned address, svBitVecVal *pattern, const char **error);

#ifdef __cplusplus
}
#endif

enum { NO_CODE = -1 };

/* The simulator copies an output string after the call has returned. */
static PER_THREAD rmstuck_message last_error;

static bool vector_bit(const svBitVecVal *vector, uint32_t index) {
    return ((vector[index / 32] >> (index % 32)) & 1U) != 0;
}

static void to_limbs(const svBitVecVal *vector, uint32_t width, uint64_t *limbs) {
    for (size_t i = 0; i < RMSTUCK_LIMBS(width); i++) {
        limbs[i] = vector[2 * i] | (uint64_t)vector[2 * i + 1] << 32;
    }
}

static void to_vector(const uint64_t *limbs, uint32_t width, svBitVecVal *vector) {
    memset(vector, 0, RMSTUCK_MAX_LENGTH / 8);
    for (size_t i = 0; i < 2 * RMSTUCK_LIMBS(width); i++) {
        vector[i] = (svBitVecVal)(limbs[i / 2] >> (i % 2 * 32));
    }
}

static const rmstuck_info *info_of(const void *code) {
    return rmstuck_get_info((const rmstuck_code *)code);
}

static void *create(const rmstuck_params *params) {
    rmstuck_code *code = NULL;
    if (rmstuck_create(params, &code, &last_error) == RMSTUCK_SUCCESS) {
        last_error.text[0] = '\0';
    }
    return code;
}

void *rmstuck_dpi_preset(const char *name, const char **error) {
    rmstuck_params params;
    *error = last_error.text;
    return rmstuck_preset(name, &params, &last_error) == RMSTUCK_SUCCESS ? create(&params) : NULL;
}

void *rmstuck_dpi_create(int family, int m, int stuck, int order, int length, int data_bits,
                         const svBitVecVal *label, const char **error) {
    *error = last_error.text;
    if (family < RMSTUCK_RECURSIVE || family > RMSTUCK_LINEAR) {
        *error = "the family must be RMSTUCK_RECURSIVE, RMSTUCK_COMPACT or RMSTUCK_LINEAR";
        return NULL;
    }
    uint32_t cells[RMSTUCK_MAX_LENGTH];
    rmstuck_params params = RMSTUCK_PARAMS_INIT;
    params.family = (rmstuck_family)family;
    params.m = (uint32_t)m;
    params.stuck = (uint32_t)stuck;
    params.order = (uint32_t)order;
    params.length = (uint32_t)length;
    params.data_bits = (uint32_t)data_bits;
    for (uint32_t cell = 0; cell < RMSTUCK_MAX_LENGTH; cell++) {
        if (vector_bit(label, cell)) {
            cells[params.label_size++] = cell;
            params.label = cells;
        }
    }
    return create(&params);
}

void rmstuck_dpi_destroy(void *code) {
    rmstuck_destroy((rmstuck_code *)code);
}

int rmstuck_dpi_length(void *code) {
    return code != NULL ? (int)info_of(code)->length : (int)NO_CODE;
}

int rmstuck_dpi_data_bits(void *code) {
    return code != NULL ? (int)info_of(code)->data_bits : (int)NO_CODE;
}

typedef rmstuck_error encode_call(const rmstuck_code *code, const uint64_t *data,
                                  const rmstuck_stuck *stuck, size_t stuck_count, uint64_t *word,
                                  uint32_t *unmasked);

/* The listed cells are in range. */
static int encode_with(encode_call *encode, const void *code, const svBitVecVal *data,
                       const rmstuck_stuck *list, size_t count, svBitVecVal *word) {
    uint64_t in[RMSTUCK_MAX_LIMBS];
    uint64_t out[RMSTUCK_MAX_LIMBS];
    uint32_t unmasked = 0;
    to_limbs(data, info_of(code)->data_bits, in);
    (void)encode((const rmstuck_code *)code, in, list, count, out, &unmasked);
    to_vector(out, info_of(code)->length, word);
    return (int)unmasked;
}

int rmstuck_dpi_encode(void *code, const svBitVecVal *data, const svBitVecVal *stuck_en,
                       const svBitVecVal *stuck_cell, const svBitVecVal *stuck_value,
                       svBitVecVal *word) {
    if (code == NULL) {
        to_vector(NULL, 0, word);
        return NO_CODE;
    }
    const rmstuck_info *info = info_of(code);
    rmstuck_slots slots;
    slots.enable = stuck_en[0];
    for (uint32_t slot = 0; slot < RMSTUCK_MAX_SLOTS; slot++) {
        uint32_t cell = 0;
        for (uint32_t bit = 0; bit < info->m; bit++) {
            cell |= (uint32_t)vector_bit(stuck_cell, slot * info->m + bit) << bit;
        }
        slots.slot[slot].cell = cell;
        slots.slot[slot].value = vector_bit(stuck_value, slot);
    }
    rmstuck_stuck list[RMSTUCK_MAX_SLOTS];
    const size_t count =
        rmstuck_list_slots((const rmstuck_code *)code, &slots, RMSTUCK_MAX_SLOTS, list);
    return encode_with(rmstuck_encode, code, data, list, count, word);
}

int rmstuck_dpi_encode_best(void *code, const svBitVecVal *data, const svBitVecVal *stuck,
                            const svBitVecVal *stuck_value, svBitVecVal *word) {
    if (code == NULL) {
        to_vector(NULL, 0, word);
        return NO_CODE;
    }
    rmstuck_stuck list[RMSTUCK_MAX_LENGTH];
    size_t count = 0;
    for (uint32_t cell = 0; cell < info_of(code)->length; cell++) {
        if (vector_bit(stuck, cell)) {
            list[count].cell = cell;
            list[count++].value = vector_bit(stuck_value, cell);
        }
    }
    return encode_with(rmstuck_encode_best, code, data, list, count, word);
}

int rmstuck_dpi_encode_gentle(void *code, const svBitVecVal *old_word, const svBitVecVal *data,
                              const svBitVecVal *stuck, int search, svBitVecVal *word) {
    if (code == NULL || search < 1) {
        to_vector(NULL, 0, word);
        return NO_CODE;
    }
    const rmstuck_info *info = info_of(code);
    uint64_t old[RMSTUCK_MAX_LIMBS];
    uint64_t in[RMSTUCK_MAX_LIMBS];
    uint64_t known[RMSTUCK_MAX_LIMBS];
    uint64_t out[RMSTUCK_MAX_LIMBS];
    uint32_t unmasked = 0;
    to_limbs(old_word, info->length, old);
    to_limbs(data, info->data_bits, in);
    to_limbs(stuck, info->length, known);
    (void)rmstuck_encode_gentle((const rmstuck_code *)code, old, in, known, (uint32_t)search, out,
                                &unmasked);
    to_vector(out, info->length, word);
    return (int)unmasked;
}

int rmstuck_dpi_decode(void *code, const svBitVecVal *word, svBitVecVal *data, int *flips) {
    if (code == NULL) {
        to_vector(NULL, 0, data);
        *flips = 0;
        return NO_CODE;
    }
    uint64_t in[RMSTUCK_MAX_LIMBS];
    uint64_t out[RMSTUCK_MAX_LIMBS];
    to_limbs(word, info_of(code)->length, in);
    const rmstuck_result result = rmstuck_decode((const rmstuck_code *)code, in, out);
    to_vector(out, info_of(code)->data_bits, data);
    *flips = (int)result.flips;
    return (int)result.status;
}

int rmstuck_dpi_guard(void *code, unsigned address, svBitVecVal *pattern, const char **error) {
    uint64_t out[RMSTUCK_MAX_LIMBS];
    if (code == NULL || rmstuck_get_guard((const rmstuck_code *)code, address, out, &last_error) !=
                            RMSTUCK_SUCCESS) {
        to_vector(NULL, 0, pattern);
        *error = code == NULL ? "the handle is null" : last_error.text;
        return NO_CODE;
    }
    to_vector(out, info_of(code)->length, pattern);
    *error = "";
    return 0;
}
