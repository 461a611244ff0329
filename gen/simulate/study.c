#include "simulate/study.h"

#include "allocate.h"
#include "simulate/threads.h"
#include "simulate/title.h"

#include <inttypes.h>
#include <stdlib.h>

void study_add(study *all, const char *key, const char *name, const rmstuck_code *code,
               uint64_t words) {
    const rmstuck_info *info = rmstuck_get_info(code);
    contender *added = &all->contenders[all->contender_count++];
    *added = (contender){.key = key, .code = code, .words = words};
    (void)snprintf(added->name, sizeof added->name, "%s (%u,%u)", name, info->length,
                   info->data_bits);
    (void)snprintf(added->legend, sizeof added->legend, "%s",
                   added == &all->contenders[CHOSEN_CODE] ? code_title(code).text : added->name);
}

static bool fit_words(const study *all, const fault_map *map, contender *one) {
    one->words = all->memory_bits / layout_pitch(map, rmstuck_get_info(one->code)->length);
    if (one->words == 0) {
        return FAIL("--memory-bits %" PRIu64 " holds no whole word of %s", all->memory_bits,
                    one->name);
    }
    return all->passes <= INT64_MAX / one->words ||
           FAIL("a run writes fewer than 2^63 words, so this memory allows --passes %" PRIu64
                " at most",
                INT64_MAX / one->words);
}

static bool fit_contenders(study *all, const fault_map *map) {
    for (size_t who = 0; who < all->contender_count; who++) {
        if (!fit_words(all, map, &all->contenders[who])) {
            return false;
        }
    }
    return true;
}

bool study_load_map(study *all, const char *path, const option_value *format) {
    const uint32_t length = rmstuck_get_info(all->contenders[CHOSEN_CODE].code)->length;
    fault_map map = {0};
    /* A memory too small for a word is named before the addresses that lie outside it. */
    const bool ok = fit_contenders(all, &map) &&
                    fault_map_load(path, format, length, all->memory_bits, &map) &&
                    fit_contenders(all, &map);
    all->map_faults = map.count;
    all->map_word_bits = map.word_bits;
    for (size_t who = 0; ok && who < all->contender_count; who++) {
        contender *one = &all->contenders[who];
        one->map = layout_cut(&map, rmstuck_get_info(one->code)->length, one->words);
    }
    free(map.faults);
    return ok;
}

void study_run(study *all, uint32_t jobs) {
    all->points = allocate(study_point_count(all), sizeof *all->points);
    for (size_t i = 0; i < study_point_count(all); i++) {
        study_point *point = &all->points[i];
        const size_t level = i / all->flip_rates.count;
        if (study_sweeps_cells(all)) {
            point->stuck_cells = all->stuck_cells.first + (uint32_t)level;
        } else {
            point->stuck_rate = all->stuck_rates.rates[level];
        }
        point->flip_rate = all->flip_rates.rates[i % all->flip_rates.count];
        for (size_t who = 0; who < all->contender_count; who++) {
            const contender *one = &all->contenders[who];
            const experiment setup = {.code = one->code,
                                      .map = &one->map,
                                      .stuck_rate = point->stuck_rate,
                                      .flip_rate = point->flip_rate,
                                      .words = one->words,
                                      .passes = all->passes,
                                      .slots = all->slots,
                                      .seed = all->seed,
                                      .best = all->best && who == CHOSEN_CODE,
                                      .counted = study_sweeps_cells(all),
                                      .stuck_cells = point->stuck_cells};
            char *title =
                allocate_text("point %zu of %zu, %s", i + 1, study_point_count(all), one->name);
            point->counts[who] = experiment_run(&setup, jobs, title);
            free(title);
        }
    }
    progress_clear();
}

void study_free(study *all) {
    for (size_t who = 0; who < all->contender_count; who++) {
        layout_free(&all->contenders[who].map);
    }
    free(all->points);
}

const char *outcome_name(outcome kind) {
    static const char *const names[OUTCOMES] = {"clean", "corrected", "detected", "silent", "lost"};
    return names[kind];
}

estimate study_rate(const study *all, const study_point *point, size_t who, outcome kind) {
    return estimate_rate(point->counts[who].words[kind], all->contenders[who].words * all->passes);
}

estimate study_figure(const study *all, const study_point *point, size_t who, outcome kind) {
    const estimate rate = study_rate(all, point, who, kind);
    const double words = study_has_map(all) ? (double)all->contenders[who].words : 1;
    return (estimate){rate.value * words, rate.low * words, rate.high * words};
}

double study_masked(const study *all, const study_point *point, size_t who) {
    return (double)point->counts[who].masked / (double)all->contenders[who].words;
}

double study_corrections_left(const study *all, const study_point *point, size_t who) {
    return (double)point->counts[who].corrections_left / (double)all->contenders[who].words;
}

peer study_peer(const study *all, peer_kind kind) {
    const rmstuck_info *info = rmstuck_get_info(all->contenders[CHOSEN_CODE].code);
    return peer_fit(kind, info->length, info->data_bits);
}

peer_figures study_peer_figures(const study *all, const study_point *point, peer_kind kind) {
    if (study_simulates_peer(all, kind)) {
        return (peer_figures){.lost = study_rate(all, point, DEC_TED_CODE, OUTCOME_LOST).value,
                              .masked = study_masked(all, point, DEC_TED_CODE),
                              .corrections_left = study_corrections_left(all, point, DEC_TED_CODE)};
    }
    const peer other = study_peer(all, kind);
    return peer_compute(&other, point->stuck_cells, point->flip_rate);
}

void study_print_settings(FILE *out, const study *all) {
    if (study_has_map(all)) {
        (void)fprintf(out, "memory bits %" PRIu64 ", stuck cells %zu, passes %" PRIu64,
                      all->memory_bits, all->map_faults, all->passes);
    } else {
        (void)fprintf(out, "words %" PRIu64, all->contenders[CHOSEN_CODE].words);
    }
    if (all->slots < rmstuck_get_info(all->contenders[CHOSEN_CODE].code)->length) {
        (void)fprintf(out, ", slots %zu", all->slots);
    }
    (void)fprintf(out, "%s, seed %" PRIu64 "\n", all->best ? ", best mask" : "", all->seed);
}
