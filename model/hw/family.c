#include "hw/family.h"

#include "hw/family_compact.h"
#include "hw/family_linear.h"
#include "hw/family_recursive.h"

const rms_hw_family *rms_hw_family_of(const rmstuck_code *code) {
    static const rms_hw_family *const families[] = {[RMSTUCK_RECURSIVE] = &rms_hw_recursive,
                                                    [RMSTUCK_COMPACT] = &rms_hw_compact,
                                                    [RMSTUCK_LINEAR] = &rms_hw_linear};
    return families[code->masks.kind];
}
