/* The top modules of a core. gen, the kit, cosim and synth all take them from this one table. */
#ifndef RMSTUCK_CORE_TOPS_H
#define RMSTUCK_CORE_TOPS_H

#include <stdbool.h>

enum { TOPS = 8 }; /* the rows of the table */

/* For the help: the names in the table, but for bare_mem. */
#define TOP_NAMES "encoder, decoder, quick_decoder, mem, nvm, axi and axi_nvm"

/* Whose clocks a word takes in a top. */
typedef enum top_pace {
    PACE_ENCODER,
    PACE_DECODER, /* the quick decoder's instead, if the parameter QUICK_READS is set */
    PACE_QUICK,
    PACE_RAM /* unknown to us */
} top_pace;

typedef struct top {
    const char *name;   /* for --module */
    const char *module; /* after the core's prefix */
    const char *since;  /* the first release that wrote it */

    /* The folder of verilator_tb/ that tests it. Neighbours with the same one share a run. */
    const char *bench;
    /*
     * If not NULL, cosim runs once with each of these settings, unless the user sets a parameter of
     * the second. GUARD stays 0 in a code that has no guard.
     */
    const char *variants[2];

    top_pace pace;
    bool has_ram;
    bool on_axi; /* it exists only if the data is as wide as an AXI bus can be */
    bool bare;   /* its module with the optional ports tied off, for synthesis on request */
} top;

extern const top tops[TOPS];

#endif
