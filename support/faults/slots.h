/* A list of stuck cells as the stuck_* ports carry it, for the vectors and the co-simulation. */
#ifndef RMSTUCK_SLOTS_H
#define RMSTUCK_SLOTS_H

#include "rmstuck.h"

typedef struct packed_slots {
    uint64_t enable;
    uint64_t cells[RMSTUCK_LIMBS(RMSTUCK_MAX_SLOTS * RMSTUCK_MAX_M)]; /* m bits a slot */
    uint64_t values;
} packed_slots;

/* Packs the first `count` slots, enabled or not, with slot 0 lowest. */
packed_slots slots_pack(const rmstuck_slots *slots, uint32_t count, uint32_t m);

#endif
