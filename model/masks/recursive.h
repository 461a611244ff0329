/* The recursive family. Its masks ascend as strings of bits with cell 0 first. */
#ifndef RMSTUCK_MASKS_RECURSIVE_H
#define RMSTUCK_MASKS_RECURSIVE_H

#include "masks/set.h"

uint64_t rms_recursive_count(uint32_t stuck, uint32_t m);
rmstuck_error rms_recursive_build(rms_masks *masks, rmstuck_message *message);
void rms_recursive_choose(const rms_masks *masks, const rms_wants *wants, uint64_t *mask);

#endif
