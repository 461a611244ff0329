/* Named codes. Stored words depend on every figure here. */
#include "message.h"

#include <string.h>

#define COUNT(array) ((uint32_t)(sizeof(array) / sizeof *(array)))

/* The paper's worked example and its Examples 1 to 3. */
static const uint32_t label8[] = {0, 3, 5};
static const uint32_t label64[] = {0, 3, 14, 20, 25, 43, 50, 60, 63};
static const uint32_t label1024[] = {0, 2, 76, 112, 255, 339, 410, 421, 555, 662, 797, 870, 952};
static const uint32_t label512[] = {0,   40,  49,  63,  86,  88,  99,  106, 135, 154, 166,
                                    172, 205, 208, 233, 241, 246, 267, 284, 294, 306, 320,
                                    345, 357, 383, 405, 425, 439, 451, 462, 508};

/* These use every spare cell, and so are longer than the shortest for their stuck cells. */
static const uint32_t label96[] = {0, 1, 2, 3, 4, 5, 6, 8, 9, 10, 12, 16, 17, 18, 20, 32, 64};
static const uint32_t label576[] = {
    0,   1,   2,   3,   4,   5,   6,   8,   9,   10,  12,  16,  17,  18,  20,  24,  32,  33,
    34,  36,  40,  48,  64,  65,  66,  68,  72,  80,  96,  128, 129, 130, 132, 136, 144, 160,
    192, 256, 257, 258, 260, 264, 272, 288, 320, 384, 512, 513, 514, 516, 520, 528, 544};

static const struct {
    const char *name;
    rmstuck_family family;
    uint32_t m, stuck, order, length, data_bits, label_size;
    const uint32_t *label;
} presets[] = {
    {"paper8", RMSTUCK_RECURSIVE, 3, 2, 2, 8, 4, COUNT(label8), label8},
    {"paper64", RMSTUCK_RECURSIVE, 6, 3, 3, 64, 33, COUNT(label64), label64},
    {"paper1024", RMSTUCK_RECURSIVE, 10, 3, 8, 1024, 1000, COUNT(label1024), label1024},
    {"paper512", RMSTUCK_RECURSIVE, 9, 4, 6, 512, 435, COUNT(label512), label512},
    {"word80", RMSTUCK_COMPACT, 7, 4, 5, 80, 64, 0, NULL},
    {"line576", RMSTUCK_COMPACT, 10, 5, 7, 576, 512, 0, NULL},
    {"word48", RMSTUCK_COMPACT, 6, 5, 4, 48, 32, 0, NULL},
    {"word144", RMSTUCK_COMPACT, 8, 3, 6, 144, 128, 0, NULL},
    {"line272", RMSTUCK_COMPACT, 9, 3, 7, 272, 256, 0, NULL},
    {"word96", RMSTUCK_LINEAR, 7, 5, RMSTUCK_BCH, 96, 64, COUNT(label96), label96},
    {"word160", RMSTUCK_COMPACT, 8, 5, RMSTUCK_BCH, 160, 128, 0, NULL},
    {"line544", RMSTUCK_COMPACT, 10, 5, RMSTUCK_BCH, 544, 512, 0, NULL},
    {"dense576", RMSTUCK_LINEAR, 10, 7, 8, 576, 512, COUNT(label576), label576},
};

const char *rmstuck_preset_name(uint32_t index) {
    return index < COUNT(presets) ? presets[index].name : NULL;
}

rmstuck_error rmstuck_preset(const char *name, rmstuck_params *params, rmstuck_message *message) {
    for (uint32_t i = 0; i < COUNT(presets); i++) {
        if (strcmp(name, presets[i].name) == 0) {
            *params = (rmstuck_params)RMSTUCK_PARAMS_INIT;
            params->family = presets[i].family;
            params->m = presets[i].m;
            params->stuck = presets[i].stuck;
            params->order = presets[i].order;
            params->length = presets[i].length;
            params->data_bits = presets[i].data_bits;
            params->label_size = presets[i].label_size;
            params->label = presets[i].label;
            return RMSTUCK_SUCCESS;
        }
    }
    rmstuck_message names = {""};
    for (uint32_t i = 0; i < COUNT(presets); i++) {
        const rmstuck_message before = names;
        rms_say(&names, "%s %s", before.text, presets[i].name);
    }
    return RMS_REFUSE(message, "no preset is named '%.40s'; there are:%s", name, names.text);
}
