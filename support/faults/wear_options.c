#include "faults/wear_options.h"

#include "cli/report.h"
#include "input/numbers.h"

static bool parse_between(const char *name, const char *text, double least, double most,
                          double *real) {
    return (parse_real(text, real) && *real >= least && *real <= most) ||
           FAIL("--%s takes a number from %g to %g, not '%.40s'", name, least, most, text);
}

bool wear_from_options(const option_value *values, uint64_t seed, wear_model *model) {
    model->seed = seed;
    return parse_between("endurance", values[WEAR_OPTION_ENDURANCE].text, 1, 1e18,
                         &model->endurance) &&
           parse_between("spread", values[WEAR_OPTION_SPREAD].text, 0, 1, &model->spread) &&
           parse_between("change", values[WEAR_OPTION_CHANGE].text, 0.001, 1, &model->change);
}
