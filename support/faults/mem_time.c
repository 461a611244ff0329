#include "faults/mem_time.h"

uint32_t mem_search_clocks(const rmstuck_info *info, uint32_t stuck_cells) {
    if (info->family == RMSTUCK_LINEAR) {
        return (stuck_cells + 1) * (info->label_size + 2) + 4;
    }
    uint32_t sweep = 2;
    while (sweep < info->masks) {
        sweep *= 2;
    }
    return sweep;
}

uint32_t mem_request_clocks(const rmstuck_info *info, uint32_t slots) {
    enum { OVERHEAD = 3, BCH_SPOILING = 15 };
    return slots + OVERHEAD + (info->order == RMSTUCK_BCH ? BCH_SPOILING : 0);
}

uint32_t mem_cells_held(const rmstuck_info *info) {
    return (info->family == RMSTUCK_LINEAR ? info->label_size : info->stuck) + info->correct;
}
