/* A folder that `rmstuck gen` wrote, read back: its code, its hardware options and its tops. */
#ifndef RMSTUCK_FLOWS_DESIGN_H
#define RMSTUCK_FLOWS_DESIGN_H

#include "cli/code_options.h"
#include "core/tops.h"
#include "flows/list.h"

typedef struct design {
    char *path;
    char *name;
    text_list files; /* of NAME.f */
    rmstuck_code *code;
    rmstuck_hw_info hw;
    flags_text flags;    /* the options of gen */
    const char *release; /* that of its newest top */
    bool old;            /* a later release has added tops */
} design;

/* design_close() is due in any case. */
bool design_open(design *d, const char *path);
void design_close(design *d);

bool design_has(const design *d, const top *which);

/* A new text: the path of the top's Verilog file. */
char *design_top_path(const design *d, const top *which);

/* Tells the user that the folder's release had no such module or parameter, and how to renew it. */
void design_report_old(const design *d, const char *missing);

/* A new text: the word as a shell must be given it. */
char *shell_word(const char *word);

#endif
