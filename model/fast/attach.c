#include "fast/attach.h"

#include "fast/avx2.h"
#include "fast/basis.h"
#include "fast/best.h"
#include "fast/choice.h"
#include "fast/lookup.h"
#include "fast/memory.h"
#include "fast/moves.h"
#include "fast/narrow.h"
#include "fast/portable.h"
#include "fast/syndromes.h"
#include "message.h"
#include "reference.h"

#include <stdlib.h>

/* NULL if this processor cannot run them. */
static const rms_kernels *avx2_kernels(void) {
#if RMS_HAS_AVX2
    /* A user's constructor may run before the one that reads the processor's features. */
    __builtin_cpu_init();
    if (__builtin_cpu_supports("avx2") && __builtin_cpu_supports("bmi") &&
        __builtin_cpu_supports("bmi2") && __builtin_cpu_supports("popcnt")) {
        return &rms_avx2_kernels;
    }
#endif
    return NULL;
}

static bool build_mask_tables(rms_fast *fast, const rmstuck_code *code) {
    if (!rms_masks_are_listed(&code->masks)) {
        return rms_basis_build(fast, code);
    }
    return rms_lookup_build(fast, code) && rms_choice_build(fast, &code->masks) &&
           rms_pairs_build(fast, &code->masks);
}

static bool build_tables(rmstuck_code *code, const rms_kernels *kernels) {
    const rmstuck_info *info = &code->info;
    rms_fast *fast = code->fast = calloc(1, sizeof *fast);
    if (fast == NULL) {
        return false;
    }
    fast->kernels = kernels;
    fast->limbs = (uint32_t)RMSTUCK_LIMBS(info->length);
    fast->data_limbs = (uint32_t)RMSTUCK_LIMBS(info->data_bits);
    fast->length = info->length;
    fast->correct = info->correct;
    fast->cells = rms_fast_allocate(fast, info->length, sizeof *fast->cells);
    return fast->cells != NULL && rms_moves_build(fast, info) && rms_checks_build(fast, code) &&
           build_mask_tables(fast, code) && (!rms_is_narrow(info) || rms_narrow_build(fast, code));
}

rmstuck_error rms_fast_attach(rmstuck_code *code, rmstuck_path path, rmstuck_message *message) {
    if (path == RMSTUCK_PATH_FASTEST) {
        path = avx2_kernels() != NULL ? RMSTUCK_PATH_AVX2 : RMSTUCK_PATH_PORTABLE;
    }
    code->info.path = path;
    if (path == RMSTUCK_PATH_REFERENCE) {
        code->codec = rms_reference;
        return RMSTUCK_SUCCESS;
    }
    if (path != RMSTUCK_PATH_PORTABLE && path != RMSTUCK_PATH_AVX2) {
        return RMS_REFUSE(message, "there is no path %d", (int)path);
    }
    const rms_kernels *kernels = path == RMSTUCK_PATH_AVX2 ? avx2_kernels() : &rms_portable_kernels;
    if (kernels == NULL) {
        return RMS_FAIL(message, RMSTUCK_ERROR_UNSUPPORTED, "this processor lacks AVX2 or BMI2");
    }
    code->codec = rms_is_narrow(&code->info) ? kernels->narrow : kernels->wide;
    return build_tables(code, kernels) ? RMSTUCK_SUCCESS : RMS_NO_MEMORY(message);
}
