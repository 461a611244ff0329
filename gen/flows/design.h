/* A folder that `rmstuck gen` wrote, read back: its code, its hardware options and its tops. */
#ifndef RMSTUCK_FLOWS_DESIGN_H
#define RMSTUCK_FLOWS_DESIGN_H

#include "cli/code_options.h"
#include "flows/list.h"

/* BARE_MEM is NAME_mem with its optional ports tied off, which only synthesis tells apart. */
typedef enum top { ENCODER, DECODER, QUICK_DECODER, MEM, AXI, BARE_MEM, TOPS } top;

extern const char *const top_names[TOPS];

typedef struct design {
    char *path;
    char *name;
    text_list files; /* of NAME.f */
    rmstuck_code *code;
    rmstuck_hw_info hw;
    flags_text flags; /* the options of gen */
} design;

/* design_close() is due in any case. */
bool design_open(design *d, const char *path);
void design_close(design *d);

/* The Verilog module behind a top, after the core's prefix. */
const char *top_module(top which);

bool design_has(const design *d, top which);

/* Whether it is from release 1.0, which had no quick decoder and another controller. */
bool design_is_old(const design *d);

/* Tells the user why an old folder will not do, and how to renew it. */
void design_report_old(const design *d, const char *why);

/*
 * Sets chosen[] from the texts of --module, which may name the tops before `end`. With no text, it
 * takes every module that the folder has.
 */
bool design_choose(const design *d, const char *const *texts, top end, bool chosen[TOPS]);

/* A new text: the word as a shell must be given it. */
char *shell_word(const char *word);

#endif
