/* A file is a tree of statements: `name : value ;`, `name (value) ;` or `name (value) { body }`. */
#include "input/liberty.h"

#include "allocate.h"

#include <ctype.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#define BLANKS " \t\r\n\\"

#define PLAIN_CHARACTERS "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_."

/* Real libraries nest six deep. */
enum { MAX_DEPTH = 24 };

typedef struct span {
    const char *start;
    const char *end;
} span;

typedef struct statement {
    span whole; /* without a closing semicolon */
    span name;
    span value;  /* without its quotes */
    bool simple; /* written with a colon */
    span body;   /* NULLs unless it is a group */
} statement;

typedef struct liberty_file {
    const char *name;
    const char *text;
    span body;
    span *templates; /* the names of its tables' shapes */
    size_t template_count;
} liberty_file;

static int length_of(span text) {
    return (int)(text.end - text.start);
}

static bool is(span text, const char *word) {
    return strlen(word) == (size_t)length_of(text) && strncmp(text.start, word, strlen(word)) == 0;
}

static bool starts_comment(const char *at) {
    return at[0] == '/' && (at[1] == '*' || at[1] == '/');
}

/* Just after the next `closing`, or the text's end. */
static const char *past(const char *at, const char *closing) {
    for (; *at != '\0'; at++) {
        if (at[0] == closing[0] && (closing[1] == '\0' || at[1] == closing[1])) {
            return at + strlen(closing);
        }
    }
    return at;
}

/* Passes over a comment, a string or one character. */
static const char *step(const char *at) {
    if (*at == '"') {
        return past(at + 1, "\"");
    }
    if (starts_comment(at)) {
        return past(at + 2, at[1] == '*' ? "*/" : "\n");
    }
    return at + 1;
}

static const char *skip(const char *at, const char *characters) {
    while (*at != '\0' && (strchr(characters, *at) != NULL || starts_comment(at))) {
        at = step(at);
    }
    return at;
}

/* The first of `characters` outside strings and comments, or the text's end. */
static const char *find(const char *at, const char *characters) {
    while (strchr(characters, *at) == NULL) {
        at = step(at);
    }
    return at;
}

/* The partner of an opening brace, or NULL. */
static const char *closing_brace(const char *at) {
    for (int depth = 0; *at != '\0' && depth < MAX_DEPTH; at = find(at + 1, "{}")) {
        depth += *at == '{' ? 1 : -1;
        if (depth == 0) {
            return at;
        }
    }
    return NULL;
}

/* Some libraries leave out the semicolon at a line's end, also before a comment. */
static const char *end_of_value(const char *at) {
    while (strchr(";\n{}", *at) == NULL && !starts_comment(at)) {
        at = *at == '\\' ? skip(at, BLANKS) : step(at);
    }
    return at;
}

static span trimmed(const char *start, const char *end) {
    while (start < end && strchr(BLANKS "\"", *start) != NULL) {
        start++;
    }
    while (start < end && strchr(BLANKS "\"", end[-1]) != NULL) {
        end--;
    }
    return (span){start, end};
}

/* Takes the next statement off `rest`. Without one, `rest` is left empty or at the fault. */
static bool next_statement(span *rest, statement *s) {
    const char *start = rest->start = skip(rest->start, BLANKS ";");
    const char *name_end = start;
    while (isalnum((unsigned char)*name_end) || *name_end == '_') {
        name_end++;
    }
    const char *mark = skip(name_end, BLANKS);
    if (start >= rest->end || name_end == start || (*mark != ':' && *mark != '(')) {
        return false;
    }
    const char *value = skip(mark + 1, BLANKS);
    const char *end = *mark == ':' ? end_of_value(value) : find(value, "){}");
    *s = (statement){
        .name = {start, name_end}, .value = trimmed(value, end), .simple = *mark == ':'};
    if (*mark == '(') {
        if (*end != ')') {
            return false;
        }
        const char *brace = skip(++end, BLANKS);
        if (*brace == '{') {
            s->body = (span){brace + 1, closing_brace(brace)};
            if (s->body.end == NULL) {
                return false;
            }
            end = s->body.end + 1;
        }
    }
    s->whole = (span){start, end};
    rest->start = end;
    return true;
}

/* A string that lacks its closing quote runs on to the opening quote of a later line. */
static bool has_open_quote(const statement *s) {
    const char *quote = memchr(s->whole.start, '"', (size_t)length_of(s->whole));
    if (!s->simple || quote == NULL) {
        return false;
    }
    const char *after = step(quote);
    return after < s->value.end && memchr(quote, '\n', (size_t)(after - quote)) != NULL;
}

/* Where the first malformed statement starts, or NULL. */
static const char *find_fault(span rest) {
    for (statement s; next_statement(&rest, &s);) {
        const char *fault = s.body.start != NULL ? find_fault(s.body) : NULL;
        if (fault != NULL || has_open_quote(&s)) {
            return fault != NULL ? fault : s.whole.start;
        }
    }
    return rest.start < rest.end ? rest.start : NULL;
}

/* Empty if there is none. */
static span attribute(span rest, const char *name) {
    for (statement s; next_statement(&rest, &s);) {
        if (is(s.name, name)) {
            return s.value;
        }
    }
    return (span){rest.end, rest.end};
}

/* "1ns", "1000ps" and "1.0, pf" as numbers of seconds or farads; 0 if the file names none. */
static double unit(const liberty_file *file, const char *name) {
    static const char prefixes[] = "munpf";
    char *after = NULL;
    const double count = strtod(attribute(file->body, name).start, &after);
    const char *prefix = strchr(prefixes, tolower((unsigned char)*skip(after, BLANKS ",\"")));
    return prefix != NULL ? count * pow(1e-3, (double)(prefix - prefixes + 1)) : count;
}

static bool same_units(const liberty_file *first, const liberty_file *file) {
    static const char *const names[] = {"time_unit", "capacitive_load_unit"};
    for (size_t i = 0; i < sizeof names / sizeof *names; i++) {
        const double wanted = unit(first, names[i]);
        if (fabs(unit(file, names[i]) - wanted) > 1e-6 * fabs(wanted)) {
            return FAIL("%s and %s differ in %s; name the files of one library", first->name,
                        file->name, names[i]);
        }
    }
    return true;
}

const liberty_cell *liberty_find(const liberty *library, const char *name) {
    for (size_t i = 0; i < library->cell_count; i++) {
        if (strcmp(library->cells[i].name, name) == 0) {
            return &library->cells[i];
        }
    }
    return NULL;
}

static bool is_cell(const statement *s) {
    return s->body.start != NULL && is(s->name, "cell");
}

static bool is_template(const statement *s) {
    const int suffix = (int)strlen("_template");
    return s->body.start != NULL && length_of(s->name) > suffix &&
           is((span){s->name.end - suffix, s->name.end}, "_template");
}

static bool add_cell(liberty *library, const statement *s) {
    const liberty_cell cell = {
        .name = allocate_text("%.*s", length_of(s->value), s->value.start),
        .area = strtod(attribute(s->body, "area").start, NULL),
        .excluded = strncasecmp(attribute(s->body, "dont_use").start, "true", 4) == 0,
        .file = library->file_count - 1,
    };
    const liberty_cell *twin = liberty_find(library, cell.name);
    const bool fresh = twin == NULL || FAIL("both %s and %s have a cell %.60s; name each file "
                                            "once, and all of one corner",
                                            library->files[twin->file].name,
                                            library->files[cell.file].name, cell.name);
    library->cells = reallocate(library->cells, library->cell_count + 1, sizeof cell);
    library->cells[library->cell_count++] = cell;
    return fresh;
}

static size_t line_of(const char *text, const char *place) {
    size_t line = 1;
    for (; text < place; text++) {
        line += *text == '\n';
    }
    return line;
}

static bool find_body(const char *name, const char *text, span *body) {
    static const char byte_order_mark[] = "\xef\xbb\xbf";
    const char *start = skip(text + (strncmp(text, byte_order_mark, 3) == 0 ? 3 : 0), BLANKS);
    span rest = {start, start + strlen(start)};
    statement s;
    if (strncmp(start, "library", strlen("library")) != 0) {
        return FAIL("%s is not a Liberty file, plain or gzipped: it does not start with `library`",
                    name);
    }
    if (!next_statement(&rest, &s) || s.body.start == NULL) {
        return FAIL("%s is cut short, or its braces do not match", name);
    }
    *body = s.body;
    const char *fault = find_fault(s.body);
    const char *after = skip(rest.start, BLANKS ";");
    if (fault == NULL && *after == '\0') {
        return true;
    }
    return FAIL("%s:%zu: %s", name, line_of(text, fault != NULL ? fault : after),
                fault != NULL ? "this is not a statement of Liberty"
                              : "the library has ended; give each library a file of its own");
}

bool liberty_add(liberty *library, const char *name, const char *text) {
    span rest;
    if (!find_body(name, text, &rest)) {
        return false;
    }
    library->files = reallocate(library->files, library->file_count + 1, sizeof *library->files);
    liberty_file *file = &library->files[library->file_count++];
    *file = (liberty_file){.name = name, .text = text, .body = rest};
    bool ok = same_units(library->files, file);
    for (statement s; ok && next_statement(&rest, &s);) {
        if (is_cell(&s)) {
            ok = add_cell(library, &s);
        } else if (is_template(&s)) {
            file->templates = reallocate(file->templates, file->template_count + 1, sizeof(span));
            file->templates[file->template_count++] = s.value;
        }
    }
    return ok;
}

static bool names_template(const liberty_file *file, span name) {
    for (size_t i = 0; i < file->template_count; i++) {
        if (length_of(file->templates[i]) == length_of(name) &&
            strncmp(file->templates[i].start, name.start, (size_t)length_of(name)) == 0) {
            return true;
        }
    }
    return false;
}

/* Copies one file's statements, each to the line that it has there. */
typedef struct writer {
    FILE *out;
    const liberty_file *file;
    size_t number;    /* of the file */
    const char *done; /* the line endings of the file's text before this are written */
} writer;

static void move_to(writer *w, const char *place) {
    for (; w->done < place; w->done++) {
        if (*w->done == '\n') {
            (void)fputc('\n', w->out);
        }
    }
}

static void copy(writer *w, const char *start, const char *end) {
    move_to(w, start);
    (void)fwrite(start, 1, (size_t)(end - start), w->out);
    w->done = end;
}

/*
 * Libraries write `clear : !RN ;` and `index_1 (0.1, 0.2) ;`. Without quotes Yosys takes only a
 * name or a number, and OpenSTA only the first number of a table.
 */
static bool needs_quotes(const statement *s) {
    if (memchr(s->whole.start, '"', (size_t)length_of(s->whole)) != NULL) {
        return false;
    }
    if (!s->simple) {
        return is(s->name, "values") || strncmp(s->name.start, "index_", strlen("index_")) == 0;
    }
    char *number_end = NULL;
    (void)strtod(s->value.start, &number_end);
    const size_t name_size = strspn(s->value.start, PLAIN_CHARACTERS);
    return number_end < s->value.end && name_size < (size_t)length_of(s->value);
}

static void write_attribute(writer *w, const statement *s) {
    if (!needs_quotes(s)) {
        copy(w, s->whole.start, s->whole.end);
        (void)fputc(';', w->out);
        return;
    }
    copy(w, s->name.start, s->name.end);
    (void)fputs(s->simple ? " : \"" : " (\"", w->out);
    for (const char *at = s->value.start; at < s->value.end; at = step(at)) {
        (void)fputc(strchr(BLANKS, *at) != NULL || starts_comment(at) ? ' ' : *at, w->out);
    }
    (void)fputs(s->simple ? "\";" : "\");", w->out);
}

/* Files may use one name for different templates, so each name gets its file's number. */
static void write_statement(writer *w, const statement *s) {
    /* The tools would pass over a cell that the user has allowed. */
    if (is(s->name, "dont_use")) {
        return;
    }
    if (s->body.start == NULL) {
        write_attribute(w, s);
        return;
    }
    copy(w, s->whole.start, s->value.end);
    if (names_template(w->file, s->value)) {
        (void)fprintf(w->out, "_%zu", w->number);
    }
    copy(w, s->value.end, s->body.start);
    span rest = s->body;
    for (statement inner; next_statement(&rest, &inner);) {
        write_statement(w, &inner);
    }
    copy(w, s->body.end, s->whole.end);
}

void liberty_write(FILE *out, const liberty *library) {
    size_t cell = 0;
    (void)fputs("library (joined) {", out);
    for (size_t number = 0; number < library->file_count; number++) {
        const liberty_file *file = &library->files[number];
        writer w = {.out = out, .file = file, .number = number, .done = file->text};
        span rest = file->body;
        for (statement s; next_statement(&rest, &s);) {
            const bool shared = number == 0 || is_template(&s) || is(s.name, "type");
            if (is_cell(&s) ? !library->cells[cell++].excluded : shared) {
                write_statement(&w, &s);
            }
        }
        move_to(&w, file->body.end);
        (void)fputc('\n', out);
    }
    (void)fputs("}\n", out);
}

size_t liberty_lines(const liberty *library, size_t file) {
    return line_of(library->files[file].text, library->files[file].body.end);
}

void liberty_free(liberty *library) {
    for (size_t i = 0; i < library->cell_count; i++) {
        free(library->cells[i].name);
    }
    for (size_t i = 0; i < library->file_count; i++) {
        free(library->files[i].templates);
    }
    free(library->cells);
    free(library->files);
    *library = (liberty){0};
}
