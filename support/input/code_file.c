/*
 * Eight keys pin a code; in format 2, "outer" may take the place of "order".
 * It is built from those alone, with the label passed explicitly, and each
 * other key that we write must then agree with it.
 */
#include "input/code_file.h"

#include "allocate.h"
#include "input/fields.h"
#include "output/format.h"
#include "output/json.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

typedef struct document {
    text_reader *reader;
    json_t *root;
    json_t *key_lines; /* the line of each top-level key, which Jansson does not keep */
    int depth;
} document;

#define KEY_FAIL(file, key, ...)                                                                   \
    (text_report((file)->reader, line_of(file, key), __VA_ARGS__), false)

static uint64_t line_of(const document *file, const char *key) {
    return (uint64_t)json_integer_value(json_object_get(file->key_lines, key));
}

/* Notes the keys of a line, and returns its length without a comment. */
static size_t scan_line(document *file, const char *line) {
    const char *c = line;
    const char *string = NULL;
    for (; *c != '\0' && (string != NULL || !is_comment(c)); c++) {
        if (string == NULL) {
            file->depth += (*c == '{' || *c == '[') - (*c == '}' || *c == ']');
            string = *c == '"' ? c + 1 : NULL;
        } else if (*c == '\\' && c[1] != '\0') {
            c++;
        } else if (*c == '"') {
            if (file->depth == 1 && c[1 + strspn(c + 1, " \t")] == ':') {
                char *key = allocate_text("%.*s", (int)(c - string), string);
                set_count(file->key_lines, key, text_line(file->reader));
                free(key);
            }
            string = NULL;
        }
    }
    return (size_t)(c - line);
}

static bool parse(document *file) {
    char *text = allocate(CODE_FILE_MAX_BYTES, 1);
    size_t size = 0;
    for (const char *line = text_next(file->reader); line != NULL; line = text_next(file->reader)) {
        const size_t length = scan_line(file, line);
        if (size + length >= CODE_FILE_MAX_BYTES) {
            (void)TEXT_FAIL(file->reader, "a code file's limit is %d bytes", CODE_FILE_MAX_BYTES);
            break;
        }
        memcpy(text + size, line, length);
        size += length;
        text[size++] = '\n';
    }
    json_error_t error;
    file->root = json_loadb(text, size > 0 ? size - 1 : 0, JSON_REJECT_DUPLICATES, &error);
    free(text);
    if (file->root == NULL) {
        text_report(file->reader, error.line > 0 ? (uint64_t)error.line : 0,
                    "this is not the JSON of a code: %s", error.text);
    }
    return !text_failed(file->reader);
}

static const json_t *require_key(const document *file, const char *key) {
    const json_t *value = json_object_get(file->root, key);
    if (value == NULL) {
        text_report(file->reader, 0,
                    "the key \"%s\" is missing; `rmstuck info --json` writes a code file", key);
    }
    return value;
}

static bool is_number(const json_t *value, uint32_t min, uint32_t max) {
    return json_is_integer(value) && json_integer_value(value) >= min &&
           json_integer_value(value) <= max;
}

static bool read_number(const document *file, const char *key, uint32_t min, uint32_t max,
                        uint32_t *number) {
    const json_t *value = require_key(file, key);
    *number = (uint32_t)json_integer_value(value);
    return is_number(value, min, max) ||
           KEY_FAIL(file, key, "\"%s\" must be a whole number from %u to the limit of %u", key, min,
                    max);
}

static json_int_t stated_format(const document *file) {
    return json_integer_value(json_object_get(file->root, "format"));
}

static bool check_format(const document *file) {
    const json_int_t stated = stated_format(file);
    if (stated > CODE_FILE_FORMAT) {
        return KEY_FAIL(file, "format",
                        "format %" JSON_INTEGER_FORMAT
                        " is newer than the %d that this release reads; update rmstuck",
                        stated, CODE_FILE_FORMAT);
    }
    return (require_key(file, "format") != NULL && stated > 0) ||
           KEY_FAIL(file, "format", "\"format\" must be a whole number, such as 1");
}

static bool read_family(const document *file, rmstuck_family *family) {
    const char *name = json_string_value(require_key(file, "family"));
    const int last = stated_format(file) > 1 ? RMSTUCK_LINEAR : RMSTUCK_COMPACT;
    for (int each = RMSTUCK_RECURSIVE; name != NULL && each <= last; each++) {
        *family = (rmstuck_family)each;
        if (strcasecmp(name, family_name(*family)) == 0) {
            return true;
        }
    }
    return KEY_FAIL(file, "family",
                    "\"family\" must be \"recursive\" or \"compact\", or in format 2 \"linear\"");
}

/* Earlier releases pass over "outer", so a BCH code must not have an "order" that they would use.
 */
static bool read_outer(const document *file, uint32_t *order) {
    const json_t *outer = json_object_get(file->root, "outer");
    const char *name = json_is_string(outer) ? json_string_value(outer) : "";
    if (strcasecmp(name, "bch") == 0) {
        *order = RMSTUCK_BCH;
        return json_object_get(file->root, "order") == NULL ||
               KEY_FAIL(file, "order", "a BCH code has no \"order\"");
    }
    if (outer != NULL && stated_format(file) > 1 && strcasecmp(name, "reed-muller") != 0) {
        return KEY_FAIL(file, "outer", "\"outer\" must be \"reed-muller\" or \"bch\"");
    }
    return read_number(file, "order", 0, RMSTUCK_MAX_M, order);
}

static bool read_label(const document *file, rmstuck_label *label) {
    const json_t *list = require_key(file, "label");
    bool ok = json_is_array(list) && json_array_size(list) <= RMSTUCK_MAX_LABEL;
    while (ok && label->size < json_array_size(list)) {
        const json_t *cell = json_array_get(list, label->size);
        label->cells[label->size++] = (uint32_t)json_integer_value(cell);
        ok = is_number(cell, 0, RMSTUCK_MAX_LENGTH - 1);
    }
    return ok ||
           KEY_FAIL(file, "label", "\"label\" must be a list of up to %u cells, each below %u",
                    RMSTUCK_MAX_LABEL, RMSTUCK_MAX_LENGTH);
}

/* The key that a refusal of the library is about: its sentence names it. */
static const char *blamed_key(rmstuck_error error, const char *sentence) {
    static const char *const subjects[][2] = {{"data bits", "data_bits"},
                                              {"label", "label"},
                                              {"length", "length"},
                                              {"order", "order"},
                                              {"stuck", "stuck"}};
    for (size_t i = 0; error != RMSTUCK_ERROR_LABEL && i < sizeof subjects / sizeof *subjects;
         i++) {
        if (strstr(sentence, subjects[i][0]) != NULL) {
            return subjects[i][1];
        }
    }
    return error == RMSTUCK_ERROR_LABEL ? "label" : "m";
}

static bool build(const document *file, rmstuck_code **code) {
    rmstuck_params params = RMSTUCK_PARAMS_INIT;
    rmstuck_label label = {0};
    if (!read_family(file, &params.family) ||
        !read_number(file, "m", 1, RMSTUCK_MAX_M, &params.m) || !read_outer(file, &params.order) ||
        !read_number(file, "stuck", 0, RMSTUCK_MAX_M, &params.stuck) ||
        !read_number(file, "length", 1, RMSTUCK_MAX_LENGTH, &params.length) ||
        !read_number(file, "data_bits", 1, RMSTUCK_MAX_LENGTH, &params.data_bits) ||
        !read_label(file, &label)) {
        return false;
    }
    params.label = label.cells;
    params.label_size = label.size;
    rmstuck_message message;
    const rmstuck_error error = rmstuck_create(&params, code, &message);
    return error == RMSTUCK_SUCCESS ||
           KEY_FAIL(file, blamed_key(error, message.text), "%s", message.text);
}

static bool cross_check(const document *file, const rmstuck_code *code) {
    json_t *derived = code_json(code);
    /* These built the code, and may be spelled in another case or order. */
    (void)json_object_del(derived, "family");
    (void)json_object_del(derived, "outer");
    (void)json_object_del(derived, "label");
    const char *key = NULL;
    json_t *value = NULL;
    json_object_foreach(derived, key, value) {
        const json_t *stated = json_object_get(file->root, key);
        if (stated != NULL && !json_equal(stated, value)) {
            char *text = json_dumps(value, JSON_ENCODE_ANY);
            (void)KEY_FAIL(file, key, "\"%s\" contradicts the other keys, which give %.80s%s", key,
                           text != NULL ? text : "",
                           text != NULL && strlen(text) > 80 ? "..." : "");
            free(text);
        }
    }
    json_decref(derived);
    return !text_failed(file->reader);
}

static void take_recorded(const json_t *hardware, const char *key, uint32_t *number) {
    const json_t *value = json_object_get(hardware, key);
    *number =
        is_number(value, 0, RMSTUCK_MAX_MASKS) ? (uint32_t)json_integer_value(value) : *number;
}

/* These keys decide no stored bit, so a wrong one is passed over. */
static void read_hardware(const document *file, rmstuck_hw_params *recorded) {
    const json_t *hardware = json_object_get(file->root, "hardware");
    take_recorded(hardware, "stages", &recorded->stages);
    take_recorded(hardware, "lanes", &recorded->lanes);
    take_recorded(hardware, "slots", &recorded->slots);
    const char *rom = json_string_value(json_object_get(hardware, "rom"));
    if (rom != NULL && strcmp(rom, rom_name(RMSTUCK_ROM_FULL)) == 0) {
        recorded->rom = RMSTUCK_ROM_FULL;
    }
}

rmstuck_code *code_file_read(text_reader *reader, rmstuck_hw_params *recorded) {
    document file = {.reader = reader, .key_lines = json_object()};
    rmstuck_code *code = NULL;
    if (!parse(&file) || !check_format(&file) || !build(&file, &code) ||
        !cross_check(&file, code)) {
        rmstuck_destroy(code);
        code = NULL;
    }
    read_hardware(&file, recorded);
    json_decref(file.root);
    json_decref(file.key_lines);
    return code;
}

rmstuck_code *code_file_load(const char *path, rmstuck_hw_params *recorded) {
    text_reader *reader = text_open(path);
    if (reader == NULL) {
        return NULL;
    }
    rmstuck_code *code = code_file_read(reader, recorded);
    (void)text_close(reader);
    return code;
}
