/*
 * The seam between a core and its family of masks. Each folder of rtl/masks has one of these, in
 * family_<folder>.c, and nothing else in the plan, the tables or the codec's cycle models asks
 * which family a code has.
 */
#ifndef RMSTUCK_FAMILY_PARTS_H
#define RMSTUCK_FAMILY_PARTS_H

#include "hw/datapath.h"
#include "hw/tables.h"

typedef struct rms_hw_family {
    bool reads_every_slot; /* otherwise the encoder masks the first s cells alone */
    bool can_look_ahead;   /* see rtl/common/pipeline.v */
    bool has_entry_rom;    /* the option `rom` applies */
    /* The masks that the encoder can test side by side. NULL: it has no lanes. */
    uint32_t (*candidates)(const rmstuck_code *code);
    /* The clocks that a word waits for its mask: at most, and for these cells. NULL: none. */
    uint32_t (*most_wait)(const rmstuck_code *code, const rmstuck_hw_params *hw);
    uint32_t (*wait)(const rmstuck_code *code, const rmstuck_hw_params *hw, const rms_wants *wants);
    /*
     * These add the family's logic to a datapath. The encoder's comes with the depths of the
     * parity cells, before the cut CODEWORD, and of reading the stuck cells, before WANTED.
     */
    void (*encoder_depths)(const rmstuck_code *code, const rmstuck_hw_params *hw, rms_depths logic);
    void (*decoder_depths)(const rmstuck_code *code, rms_depths logic);
    void (*emit_tables)(rms_tables *out, const rmstuck_code *code, const rmstuck_hw_params *hw);
} rms_hw_family;

#endif
