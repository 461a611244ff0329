#include "hw/tables_mem.h"

#include "bits.h"

void rms_mem_tables(rms_tables *out, const rmstuck_code *code) {
    rms_emit_number(out, "INDEX_BITS", rms_max(rms_log2_up(code->info.masks), 1),
                    "bits in the index by which NAME_mask_at picks a mask");
}
