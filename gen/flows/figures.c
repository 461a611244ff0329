#include "flows/figures.h"

#include "flows/parameters.h"
#include "output/json.h"
#include "simulate/peers.h"

#include <math.h>
#include <string.h>

static json_t *rounded_ratio(double amount, double unit) {
    return unit > 0 ? json_integer(llround(amount / unit)) : json_null();
}

/* A memory's latency depends on its RAM, so only the rate of its reads is given. */
static void add_timing(json_t *module, const design *d, const top *which,
                       const text_list *settings) {
    const char *quick_reads = parameter_value(settings, "QUICK_READS");
    const bool quick =
        which->pace == PACE_QUICK || (quick_reads != NULL && strcmp(quick_reads, "0") != 0);
    const rmstuck_timing timing = which->pace == PACE_ENCODER ? d->hw.encoder
                                  : quick                     ? rmstuck_get_quick_timing(d->code)
                                                              : d->hw.decoder;
    if (!which->has_ram) {
        set_count(module, "latency_min", timing.latency_min);
        set_count(module, "latency_max", timing.latency_max);
    }
    set_count(module, "interval_min", timing.interval_min);
    set_count(module, "interval_max", timing.interval_max);
    const double period = json_number_value(json_object_get(module, "period_ns"));
    /* Quick reads wait only for a word with flips, which is rare. */
    const uint32_t clocks = quick ? timing.interval_min : timing.interval_max;
    const double rate = rmstuck_get_info(d->code)->data_bits / period / clocks;
    (void)json_object_set_new(module, "throughput_gbit_s",
                              period > 0 ? json_real(round(rate * 100) / 100) : json_null());
}

/* The stored bits of a BCH code that takes stuck cells for flips; 0 past our longest word. */
static uint32_t rival_length(const rmstuck_info *info) {
    for (uint32_t length = info->data_bits; length <= RMSTUCK_MAX_LENGTH; length++) {
        if (peer_fit(PEER_BCH, length, info->data_bits).strength >= info->stuck + info->correct) {
            return length;
        }
    }
    return 0;
}

/* From this many words on, the bits saved against that code outweigh all of the logic. */
static void add_break_even(json_t *module, const rmstuck_info *info, double sram_bits) {
    const uint32_t rival = rival_length(info);
    const double saved = (double)rival - info->length;
    (void)json_object_set_new(module, "bch_length", rival > 0 ? json_integer(rival) : json_null());
    (void)json_object_set_new(module, "break_even_words",
                              saved > 0 ? json_integer(llround(ceil(sram_bits / saved)))
                                        : json_null());
}

void figures_derive(json_t *module, const design *d, const top *which, const text_list *settings,
                    const area_units *units) {
    const double area = json_number_value(json_object_get(module, "area"));
    (void)json_object_set_new(module, "gate_equivalents", rounded_ratio(area, units->nand));
    if (which->pace != PACE_RAM) {
        add_timing(module, d, which, settings);
    }
    (void)json_object_set_new(module, "parameters", parameters_json(settings));
    if (units->sram_bit > 0) {
        (void)json_object_set_new(module, "sram_bits", rounded_ratio(area, units->sram_bit));
    }
    if (units->sram_bit > 0 && which->has_ram) {
        add_break_even(module, rmstuck_get_info(d->code), area / units->sram_bit);
    }
}
