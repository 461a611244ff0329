#include "simulate/title.h"

#include "cli/code_options.h"

#include <stdio.h>

title_text code_title(const rmstuck_code *code) {
    const rmstuck_info *info = rmstuck_get_info(code);
    const char *preset = code_preset_name(info);
    title_text title;
    (void)snprintf(title.text, sizeof title.text, "%s (%u,%u)", preset != NULL ? preset : "rmstuck",
                   info->length, info->data_bits);
    return title;
}
