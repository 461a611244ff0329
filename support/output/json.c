#include "output/json.h"

#include "cli/report.h"
#include "output/format.h"

#include <stdlib.h>

static void *allocate_bytes(size_t size) {
    return reallocate(NULL, size, 1);
}

void require_json_memory(void) {
    json_set_alloc_funcs(allocate_bytes, free);
}

static json_t *cells_json(const uint32_t *cells, uint32_t count) {
    json_t *list = json_array();
    for (uint32_t i = 0; i < count; i++) {
        (void)json_array_append_new(list, json_integer(cells[i]));
    }
    return list;
}

void set_count(json_t *object, const char *key, uint64_t count) {
    (void)json_object_set_new(object, key, json_integer((json_int_t)count));
}

json_t *code_json(const rmstuck_code *code) {
    const rmstuck_info *info = rmstuck_get_info(code);
    json_t *object = json_object();
    const bool is_bch = info->order == RMSTUCK_BCH;
    const uint32_t format = is_bch || info->family == RMSTUCK_LINEAR ? CODE_FILE_FORMAT : 1;
    set_count(object, "format", format);
    (void)json_object_set_new(object, "family", json_string(family_name(info->family)));
    if (format > 1) {
        (void)json_object_set_new(object, "outer", json_string(outer_name(info)));
    }
    set_count(object, "m", info->m);
    if (!is_bch) {
        set_count(object, "order", info->order);
    }
    set_count(object, "stuck", info->stuck);
    set_count(object, "correct", info->correct);
    set_count(object, "detect", info->detect);
    set_count(object, "length", info->length);
    set_count(object, "data_bits", info->data_bits);
    if (info->masks > 0) {
        set_count(object, "masks", info->masks);
    }
    (void)json_object_set_new(object, "label", cells_json(info->label, info->label_size));
    (void)json_object_set_new(object, "parity", cells_json(info->parity, info->parity_size));
    (void)json_object_set_new(object, "data", cells_json(info->data, info->data_bits));
    return object;
}

static json_t *timing_json(const rmstuck_timing *timing) {
    json_t *object = json_object();
    set_count(object, "latency_min", timing->latency_min);
    set_count(object, "latency_max", timing->latency_max);
    set_count(object, "interval_min", timing->interval_min);
    set_count(object, "interval_max", timing->interval_max);
    return object;
}

json_t *hw_json(const rmstuck_hw_info *hw) {
    json_t *object = json_object();
    set_count(object, "stages", hw->params.stages);
    set_count(object, "lanes", hw->params.lanes);
    set_count(object, "slots", hw->params.slots);
    (void)json_object_set_new(object, "rom", json_string(rom_name(hw->params.rom)));
    (void)json_object_set_new(object, "encoder", timing_json(&hw->encoder));
    (void)json_object_set_new(object, "decoder", timing_json(&hw->decoder));
    return object;
}

static void print_inline(FILE *out, const json_t *value) {
    (void)json_dumpf(value, out, JSON_ENCODE_ANY | JSON_REAL_PRECISION(12));
}

static void print_member(FILE *out, const json_t *value) {
    if (!json_is_object(json_array_get(value, 0))) {
        print_inline(out, value);
        return;
    }
    for (size_t i = 0; i < json_array_size(value); i++) {
        (void)fputs(i == 0 ? "[\n    " : ",\n    ", out);
        print_inline(out, json_array_get(value, i));
    }
    (void)fputs("\n  ]", out);
}

void print_json(FILE *out, json_t *object) {
    const char *separator = "\n";
    const char *key = NULL;
    json_t *value = NULL;
    (void)fputc('{', out);
    json_object_foreach(object, key, value) {
        (void)fprintf(out, "%s  \"%s\": ", separator, key);
        print_member(out, value);
        separator = ",\n";
    }
    (void)fputs("\n}\n", out);
    json_decref(object);
}
