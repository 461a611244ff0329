/* The encoder and the decoder as chains of logic, with cuts between where a register can stand. */
#ifndef RMSTUCK_DATAPATH_H
#define RMSTUCK_DATAPATH_H

#include "bits.h"
#include "code.h"

/*
 * X(name, place, what has been worked out when a word gets there). Both datapaths have the cuts
 * RECIPE and OUTPUT. The RTL knows each as the macro NAME_CUT_<name>.
 */
#define RMS_EACH_CUT(X)                                                                            \
    X(CODEWORD, 0, "the encoder, after the codeword and the clean list of stuck cells")            \
    X(WANTED, 1, "the encoder, after the mask bit that each stuck cell wants")                     \
    X(TESTED, 2, "the encoder, after the test of candidate masks against the stuck cells")         \
    X(CHOSEN, 3, "the encoder, after the choice of one candidate mask")                            \
    X(SYNDROME, 0, "the decoder, after the parity checks")                                         \
    X(MATRIX, 1, "the decoder, after the first step in locating two or three flips")               \
    X(PLACES, 2, "the decoder, after the places of the flips")                                     \
    X(LABEL, 3, "the decoder, after the corrected label")                                          \
    X(RECIPE, 4, "both datapaths, after the few bits from which the whole mask is expanded")       \
    X(OUTPUT, 5, "both datapaths, at their output ports")

#define RMS_CUT_CONSTANT(name, place, where) RMS_CUT_##name = (place),
typedef enum rms_cut { RMS_EACH_CUT(RMS_CUT_CONSTANT) RMS_CUTS } rms_cut;

/*
 * For each cut, the logic between it and the cut before, in tenths of a nanosecond. The formulas
 * that estimate it were fitted to the OSU 0.18 um cells, and only their ratios matter.
 */
typedef uint32_t rms_depths[RMS_CUTS];

typedef struct rms_datapath {
    uint32_t registers;  /* bit k: cut k has one */
    uint32_t work_cut;   /* where a word may wait for the logic behind it */
    uint32_t least_wait; /* clocks */
    uint32_t most_wait;
    bool look_ahead; /* two registers hold one word, as rtl/common/pipeline.v describes */
} rms_datapath;

/* The number of registers before the work cut. */
static inline uint32_t rms_work_stage(const rms_datapath *path) {
    return rms_popcount(path->registers & ((1U << path->work_cut) - 1));
}

#endif
