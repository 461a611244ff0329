#include "judge.h"

#include "miter.h"
#include "output/stream.h"

#include <fcntl.h>
#include <inttypes.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/time.h>
#include <sys/wait.h>
#include <unistd.h>

enum { SIGNALLED = 128, OUT_OF_TIME = SIGNALLED + SIGPROF, NOT_STARTED = 127 };

/* Limits of processor time, in milliseconds. A run that reaches the last one hangs. */
enum { UNLIMITED = 0, FIRST_RUN = 200, WHOLE_RUN = 60000 };

/* One design of a trial. */
typedef struct stage {
    const trial *trial;
    mutant_list *mutants;
    const test_design *design;
    uint64_t bit; /* in mutant.built_in */
    char *folder;
    char *log; /* of the last program */
} stage;

static double processor_seconds(void) {
    struct rusage used;
    (void)getrusage(RUSAGE_CHILDREN, &used);
    return (double)(used.ru_utime.tv_sec + used.ru_stime.tv_sec) +
           (double)(used.ru_utime.tv_usec + used.ru_stime.tv_usec) * 1e-6;
}

/* Frees the words, and returns the exit status. */
static int run(const stage *s, text_list *words, uint64_t milliseconds) {
    const struct itimerval limit = {
        .it_value = {(time_t)(milliseconds / 1000), (suseconds_t)(milliseconds % 1000 * 1000)}};
    int status = 0;
    const pid_t pid = fork();
    if (pid == 0) {
        const int log = open(s->log, O_WRONLY | O_CREAT | O_TRUNC, 0666);
        (void)dup2(log, STDOUT_FILENO);
        (void)dup2(log, STDERR_FILENO);
        (void)setrlimit(RLIMIT_CORE, &(struct rlimit){0, 0});
        (void)setitimer(ITIMER_PROF, &limit, NULL);
        (void)execvp(words->items[0], words->items);
        _exit(NOT_STARTED);
    }
    list_free(words);
    if (pid < 0 || waitpid(pid, &status, 0) != pid) {
        return NOT_STARTED;
    }
    return WIFEXITED(status) ? WEXITSTATUS(status) : SIGNALLED + WTERMSIG(status);
}

static void add_all(text_list *words, const text_list *more) {
    for (size_t i = 0; i < more->count; i++) {
        LIST_ADD(words, "%s", more->items[i]);
    }
}

static bool run_step(const stage *s, const char *step, const text_list *arguments) {
    text_list words = {0};
    LIST_ADD(&words, "tests/mutate/design.sh");
    LIST_ADD(&words, "%s", step);
    LIST_ADD(&words, "%s", s->folder);
    add_all(&words, &s->design->bench);
    add_all(&words, arguments);
    return run(s, &words, UNLIMITED) == 0 ||
           FAIL("the step '%s' failed for %s; see %s", step, s->design->line, s->log);
}

static char *read_result(const stage *s, const char *name) {
    char *path = allocate_text("%s/%s", s->folder, name);
    char *text = read_text_file(path);
    free(path);
    return text != NULL ? text : allocate(1, 1);
}

/* A core has one of several files with the same name, and its copy ends with that file's text. */
static bool core_has(const char *path, const source *file) {
    char *copy = read_text_file(path);
    const bool found = copy != NULL && strlen(copy) >= strlen(file->text) &&
                       strcmp(copy + strlen(copy) - strlen(file->text), file->text) == 0;
    free(copy);
    return found;
}

/* Generates the core with the open mutants in it, and counts those. */
static bool generate(const stage *s, size_t *count) {
    const room *r = s->trial->room;
    bool ok = run_step(s, "generate", &s->design->options);
    *count = 0;
    for (const source *file = r->files; ok && file < r->files + r->file_count; file++) {
        char *path = allocate_text("%s/core/NAME_%s", s->folder, strrchr(file->path, '/') + 1);
        if (core_has(path, file)) {
            FILE *out = fopen(path, "w");
            *count += out != NULL ? mutants_write(out, file, s->mutants) : 0;
            ok = out != NULL ? stream_close(out, path, true) : FAIL("cannot write %s", path);
        }
        free(path);
    }
    return ok;
}

static int run_bench(const stage *s, uint32_t number, uint64_t milliseconds) {
    text_list words = {0};
    LIST_ADD(&words, "env");
    LIST_ADD(&words, "MUTANT=%" PRIu32, number);
    LIST_ADD(&words, "%s/cosim", s->folder);
    add_all(&words, &s->design->options);
    LIST_ADD(&words, "--seed=%" PRIu64, s->trial->seed);
    return run(s, &words, milliseconds);
}

/* Runs the mutants with this verdict that the design has yet to judge. */
static bool run_mutants(const stage *s, verdict wanted, uint64_t limit) {
    const double start = processor_seconds();
    size_t tried = 0;
    size_t caught = 0;
    for (mutant *m = s->mutants->items; m < s->mutants->items + s->mutants->count; m++) {
        if (m->verdict != wanted || (m->built_in & ~m->passes & s->bit) == 0) {
            continue;
        }
        progress_show("%s: %zu of %zu caught", s->design->line, caught, tried);
        const int status = run_bench(s, m->number, limit);
        tried++;
        if (status == NOT_STARTED) {
            return FAIL("cannot run the testbench; see %s", s->log);
        }
        if (status == 0) {
            m->passes |= s->bit;
        } else if (status != OUT_OF_TIME || limit == WHOLE_RUN) {
            m->verdict = VERDICT_CAUGHT;
            m->remark = status == OUT_OF_TIME ? "the testbench never ends" : NULL;
            caught++;
        }
    }
    if (tried > 0) {
        report("%s: %zu of %zu caught in %s runs; %.0f s", s->design->line, caught, tried,
               limit == WHOLE_RUN ? "whole" : "first", processor_seconds() - start);
    }
    return true;
}

static bool start_runs(const stage *s) {
    size_t count = 0;
    if (!generate(s, &count) || (count > 0 && !run_step(s, "compile", &s->design->parameters))) {
        return false;
    }
    char *built = count > 0 ? read_result(s, "built") : allocate(1, 1);
    for (mutant *m = s->mutants->items; m < s->mutants->items + s->mutants->count; m++) {
        char number[ID_DIGITS + 1];
        (void)snprintf(number, sizeof number, "%" PRIx32, m->number);
        m->built_in |= strstr(built, number) != NULL ? s->bit : 0;
    }
    const bool any = *built != '\0';
    free(built);
    if (any && run_bench(s, 0, WHOLE_RUN) != 0) {
        return FAIL("%s fails with no mutant; see %s", s->design->line, s->log);
    }
    return run_mutants(s, VERDICT_OPEN, FIRST_RUN);
}

static bool finish_runs(const stage *s) {
    return run_mutants(s, VERDICT_MISSED, WHOLE_RUN);
}

/* NULL if it is proved; else what is known. */
static const char *prove_one(const stage *s, const netlist *gates, const mutant *m) {
    char *path = allocate_text("%s/miter.aig", s->folder);
    text_list words = {0};
    LIST_ADD(&words, "yosys-abc");
    LIST_ADD(&words, "-c");
    LIST_ADD(&words, "read_aiger %s; &get; &scl; &lcorr; &scorr -C 100; &put; dprove", path);
    const bool ran =
        miter_write(gates, m->number, path) && run(s, &words, 1000 * s->trial->proof_seconds) == 0;
    char *told = read_result(s, "log");
    /* ABC words its answer differently once no register is left. */
    const bool same = ran && (strstr(told, "Networks are equivalent") != NULL ||
                              strstr(told, "Running CEC.\nUNSATISFIABLE") != NULL);
    const bool differs = ran && (strstr(told, "was asserted in frame") != NULL ||
                                 strstr(told, "Running CEC.\nSATISFIABLE") != NULL);
    list_free(&words);
    free(told);
    free(path);
    if (same) {
        return NULL;
    }
    return differs ? "some inputs, lawful or not, show it at an output"
                   : "no proof either way in the time allowed";
}

static bool is_unproved(const stage *s, const mutant *m) {
    return m->verdict == VERDICT_OPEN && (m->built_in & s->bit) != 0;
}

static bool prove(const stage *s) {
    const double start = processor_seconds();
    size_t tried = 0;
    size_t proved = 0;
    for (size_t i = 0; i < s->mutants->count; i++) {
        tried += is_unproved(s, &s->mutants->items[i]);
    }
    if (tried == 0) {
        return true;
    }
    size_t count = 0;
    char *path = allocate_text("%s/netlist.aag", s->folder);
    netlist *gates = generate(s, &count) && run_step(s, "netlist", &s->design->parameters)
                         ? netlist_read(path, "tests/mutate/payloads.txt")
                         : NULL;
    for (mutant *m = s->mutants->items; m < s->mutants->items + s->mutants->count; m++) {
        if (is_unproved(s, m)) {
            progress_show("%s: proving %s", s->design->line, m->id);
            m->remark = gates != NULL ? prove_one(s, gates, m) : "there is no netlist for a proof";
            m->verdict = m->remark != NULL ? VERDICT_MISSED : VERDICT_OPEN;
            proved += m->remark == NULL;
        }
    }
    report("%s: %zu of %zu proved the same; %.0f s", s->design->line, proved, tried,
           processor_seconds() - start);
    netlist_free(gates);
    free(path);
    return true;
}

static bool each_design(const trial *t, bool (*work)(const stage *s)) {
    bool ok = true;
    for (size_t i = 0; ok && i < t->room->design_count; i++) {
        stage s = {.trial = t,
                   .mutants = &t->room->mutants,
                   .design = &t->room->designs[i],
                   .bit = UINT64_C(1) << i,
                   .folder = allocate_text("%s/%s-%zu", t->work, t->room->name, i)};
        s.log = allocate_text("%s/log", s.folder);
        (void)mkdir(s.folder, 0777);
        ok = work(&s);
        free(s.log);
        free(s.folder);
    }
    return ok;
}

bool judge_room(const trial *t) {
    const room *r = t->room;
    mutant *const end = r->mutants.items + r->mutants.count;
    if (!each_design(t, start_runs)) {
        return false;
    }
    for (mutant *m = r->mutants.items; m < end; m++) {
        if (m->verdict == VERDICT_OPEN && list_has(&r->same, m->id)) {
            m->verdict = VERDICT_ARGUED_SAME;
        } else if (m->verdict == VERDICT_OPEN && (m->built_in == 0 || room_explains(r, m->id))) {
            m->verdict = VERDICT_MISSED;
            m->remark = "it is part of no design's logic";
        }
    }
    const bool ok = each_design(t, prove);
    for (mutant *m = r->mutants.items; m < end; m++) {
        m->verdict = m->verdict == VERDICT_OPEN ? VERDICT_PROVED_SAME : m->verdict;
    }
    return ok && each_design(t, finish_runs);
}
