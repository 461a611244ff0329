#include "simulate/print_records.h"

#include "simulate/records.h"

static json_t *record(const study *all, const study_point *point, size_t who) {
    const contender *one = &all->contenders[who];
    json_t *row = json_pack("{ss}", "code", one->key);
    set_count(row, "length", rmstuck_get_info(one->code)->length);
    if (study_sweeps_cells(all)) {
        (void)json_object_set_new(row, "method", json_string("simulated"));
        set_count(row, "stuck_cells", point->stuck_cells);
    } else if (!study_has_map(all)) {
        set_real(row, "stuck", "_rate", point->stuck_rate);
    }
    set_real(row, "flip", "_rate", point->flip_rate);
    set_count(row, "words", one->words * all->passes);
    for (outcome kind = 0; kind < OUTCOMES; kind++) {
        set_count(row, outcome_name(kind), point->counts[who].words[kind]);
        set_estimate(row, outcome_name(kind), "_rate", study_rate(all, point, who, kind));
    }
    if (study_has_map(all)) {
        set_count(row, "words_per_pass", one->words);
        set_count(row, "faulty_words", one->map.faulty_words);
        set_count(row, "most_stuck", one->map.most_stuck);
        set_count(row, "unused_faults", one->map.unused_faults);
        set_estimate(row, "lost_words_per_pass", "", study_figure(all, point, who, OUTCOME_LOST));
    }
    if (study_sweeps_cells(all)) {
        set_real(row, "masked", "_rate", study_masked(all, point, who));
        set_real(row, "corrections_left", "", study_corrections_left(all, point, who));
    }
    return row;
}

/* It has the keys of a simulated record, with null for all that only a run can tell. */
static json_t *peer_record(const study *all, const study_point *point, peer_kind kind) {
    const peer other = study_peer(all, kind);
    const peer_figures figures = study_peer_figures(all, point, kind);
    json_t *row = record(all, point, CHOSEN_CODE);
    for (void *at = json_object_iter_at(row, "words"); at != NULL;
         at = json_object_iter_next(row, at)) {
        (void)json_object_iter_set_new(row, at, json_null());
    }
    (void)json_object_set_new(row, "code", json_string(other.key));
    (void)json_object_set_new(row, "method", json_string("computed"));
    set_real(row, "lost", "_rate", figures.lost);
    set_real(row, "masked", "_rate", figures.masked);
    set_real(row, "corrections_left", "", figures.corrections_left);
    return row;
}

static json_t *peer_json(const peer *other) {
    json_t *object = json_object();
    set_count(object, "length", other->length);
    set_count(object, "data_bits", other->data_bits);
    set_count(object, other->kind == PEER_BCH ? "correct" : "pointers", other->strength);
    (void)json_object_set_new(object, "assumes", json_string(other->assumes));
    return object;
}

static json_t *records(const study *all) {
    json_t *rows = json_array();
    for (size_t i = 0; i < study_point_count(all); i++) {
        for (size_t who = 0; who < all->contender_count; who++) {
            (void)json_array_append_new(rows, record(all, &all->points[i], who));
        }
        for (peer_kind kind = 0; study_sweeps_cells(all) && kind < PEERS; kind++) {
            if (!study_simulates_peer(all, kind)) {
                (void)json_array_append_new(rows, peer_record(all, &all->points[i], kind));
            }
        }
    }
    return rows;
}

void study_print_csv(FILE *out, const study *all) {
    records_print_csv(out, records(all));
}

void study_print_json(FILE *out, const study *all) {
    json_t *object = json_object();
    set_count(object, "format", RECORD_FORMAT);
    set_count(object, "seed", all->seed);
    set_count(object, "slots", all->slots);
    if (all->best) {
        (void)json_object_set_new(object, "best", json_true());
    }
    set_real(object, "confidence", "", CONFIDENCE_PERCENT / 100.0);
    if (study_has_map(all)) {
        set_count(object, "memory_bits", all->memory_bits);
        if (all->map_word_bits > 0) {
            set_count(object, "map_word_bits", all->map_word_bits);
        }
        set_count(object, "stuck_cells", all->map_faults);
        set_count(object, "passes", all->passes);
        for (size_t who = 0; who < all->contender_count; who++) {
            set_real(object, who == SECDED_CODE ? "secded_" : "", "lost_words_per_pass",
                     study_figure(all, all->points, who, OUTCOME_LOST).value);
        }
    }
    (void)json_object_set_new(object, "results", records(all));
    for (size_t who = 0; who < all->contender_count && who <= SECDED_CODE; who++) {
        const contender *one = &all->contenders[who];
        (void)json_object_set_new(object, one->key, code_json(one->code));
    }
    for (peer_kind kind = 0; study_sweeps_cells(all) && kind < PEERS; kind++) {
        const peer other = study_peer(all, kind);
        (void)json_object_set_new(object, other.key, peer_json(&other));
    }
    print_json(out, object);
}
