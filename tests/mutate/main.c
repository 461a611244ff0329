/* Mutation testing of rtl/ by the testbenches of `rmstuck cosim`. It runs in the project's root. */
#include "cli/command.h"
#include "judge.h"
#include "logic.h"
#include "output/stream.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

enum { ROOM, FILE_PART, ONLY, AGAIN, SAMPLE, SEED, PROOF, LISTS, WORK, SHOW };

static const option options[] = {
    [ROOM] = {"room", "LIST", "folders of rtl/", .kind = OPTION_TEXT, .repeats = true},
    [FILE_PART] = {"file", "LIST", "only the files whose path holds one of these",
                   .kind = OPTION_TEXT, .repeats = true},
    [ONLY] = {"mutant", "LIST", "only these IDs", .kind = OPTION_TEXT, .repeats = true},
    [AGAIN] = {"again", NULL, "leave out those that earlier runs have caught or proved",
               .kind = OPTION_FLAG},
    [SAMPLE] = {"sample", "N", "at most so many of each room", .min = 1, .kind = OPTION_NUMBER},
    [SEED] = {"seed", "N", "of the sample and the testbenches", .fallback = "1", .max = INT64_MAX,
              .kind = OPTION_NUMBER},
    [PROOF] = {"proof-seconds", "N", "for one mutant in one design", .fallback = "1", .min = 1,
               .max = INT32_MAX, .kind = OPTION_NUMBER},
    [LISTS] = {"survivors", "DIR", "each room's designs and reasons",
               .fallback = "tests/mutate/survivors", .kind = OPTION_TEXT},
    [WORK] = {"work", "DIR", "an existing folder", .fallback = "build/mutate", .kind = OPTION_TEXT},
    [SHOW] = {"show", "FILE", "only list the mutants of this Verilog file", .excludes = "room",
              .kind = OPTION_TEXT},
    {0},
};

typedef struct tally {
    size_t of[VERDICTS];
} tally;

static bool holds_any(const char *text, const text_list *parts) {
    bool found = parts->count == 0;
    for (size_t i = 0; i < parts->count; i++) {
        found = found || strstr(text, parts->items[i]) != NULL;
    }
    return found;
}

static uint64_t lot_of(const mutant *m, uint64_t seed) {
    uint64_t state = hash_text(m->id) + seed;
    return rmstuck_random(&state);
}

/* `settled` has the IDs that earlier runs have caught or proved. */
static void choose(mutant_list *list, const option_value *values, const char *settled) {
    text_list files = list_of_option(values[FILE_PART].texts);
    text_list ids = list_of_option(values[ONLY].texts);
    uint64_t open = 0;
    for (mutant *m = list->items; m < list->items + list->count; m++) {
        const bool chosen = holds_any(m->file->path, &files) && holds_any(m->id, &ids) &&
                            !(values[AGAIN].given && strstr(settled, m->id) != NULL);
        m->verdict = chosen ? VERDICT_OPEN : VERDICT_LEFT_OUT;
        open += chosen;
    }
    for (; values[SAMPLE].given && open > values[SAMPLE].number; open--) {
        size_t loser = list->count;
        for (size_t i = 0; i < list->count; i++) {
            if (list->items[i].verdict == VERDICT_OPEN &&
                (loser == list->count || lot_of(&list->items[i], values[SEED].number) <
                                             lot_of(&list->items[loser], values[SEED].number))) {
                loser = i;
            }
        }
        list->items[loser].verdict = VERDICT_LEFT_OUT;
    }
    list_free(&files);
    list_free(&ids);
}

static bool record_settled(const mutant_list *list, const char *path, const char *earlier) {
    FILE *out = fopen(path, "w");
    for (size_t i = 0; out != NULL && i < list->count; i++) {
        const mutant *m = &list->items[i];
        if (m->verdict == VERDICT_CAUGHT || m->verdict == VERDICT_PROVED_SAME ||
            (m->verdict == VERDICT_LEFT_OUT && strstr(earlier, m->id) != NULL)) {
            (void)fprintf(out, "%s\n", m->id);
        }
    }
    return out != NULL ? stream_close(out, path, true) : FAIL("cannot write %s", path);
}

static size_t print_stale(const room *r, const text_list *ids) {
    size_t stale = 0;
    for (size_t i = 0; i < ids->count; i++) {
        const char *why = "there is no such mutant";
        for (const mutant *m = r->mutants.items; m < r->mutants.items + r->mutants.count; m++) {
            if (strcmp(m->id, ids->items[i]) == 0) {
                why = m->verdict == VERDICT_CAUGHT ? "it is caught" : NULL;
            }
        }
        if (why != NULL) {
            (void)printf("%s needs no reason, as %s\n", ids->items[i], why);
            stale++;
        }
    }
    return stale;
}

/* Whether the room's list explains exactly its survivors. */
static bool print_findings(const room *r, tally *counts) {
    size_t faults = print_stale(r, &r->same) + print_stale(r, &r->missed);
    for (const mutant *m = r->mutants.items; m < r->mutants.items + r->mutants.count; m++) {
        const bool unexplained = m->verdict == VERDICT_MISSED && !room_explains(r, m->id);
        if (unexplained || (m->verdict == VERDICT_CAUGHT && m->remark != NULL)) {
            (void)printf("%s %s\n    %s at line %zu: %s\n", m->id, m->title,
                         unexplained ? "survives" : "caught",
                         m->file->tokens[m->replaced.first].line, m->remark);
        }
        faults += unexplained;
        counts->of[m->verdict]++;
    }
    (void)fflush(stdout);
    return faults == 0;
}

static exit_code test_room(const char *name, const option_value *values, tally *counts) {
    room r;
    const trial t = {&r, values[WORK].text, values[SEED].number, values[PROOF].number};
    char *path = allocate_text("%s/%s.settled", t.work, name);
    char *settled = read_text_file(path);
    exit_code result = EXIT_ERROR;
    if (room_open(&r, name, values[LISTS].text)) {
        const char *earlier = settled != NULL ? settled : "";
        choose(&r.mutants, values, earlier);
        if (judge_room(&t) && record_settled(&r.mutants, path, earlier)) {
            result = print_findings(&r, counts) ? EXIT_DONE : EXIT_CHECK_FAILED;
        }
    }
    room_close(&r);
    free(settled);
    free(path);
    return result;
}

static void print_row(const char *name, const tally *counts) {
    const size_t *of = counts->of;
    const size_t changing = of[VERDICT_CAUGHT] + of[VERDICT_MISSED];
    (void)printf("| %s | %zu | %zu | %zu | %zu | %zu | ", name,
                 changing + of[VERDICT_PROVED_SAME] + of[VERDICT_ARGUED_SAME], of[VERDICT_CAUGHT],
                 of[VERDICT_PROVED_SAME], of[VERDICT_ARGUED_SAME], of[VERDICT_MISSED]);
    if (changing > 0) {
        (void)printf("%.1f%% ", 100.0 * (double)of[VERDICT_CAUGHT] / (double)changing);
    }
    (void)puts("|");
}

static exit_code test_rooms(const text_list *rooms, const option_value *values) {
    tally *counts = allocate(rooms->count + 1, sizeof *counts);
    tally all = {0};
    exit_code worst = EXIT_DONE;
    for (size_t i = 0; i < rooms->count; i++) {
        const exit_code result = test_room(rooms->items[i], values, &counts[i]);
        worst = result > worst ? result : worst;
    }
    (void)puts(
        "\n| room | mutants | caught | proved the same | argued the same | missed | score |\n"
        "|---|--:|--:|--:|--:|--:|--:|");
    for (size_t i = 0; i < rooms->count; i++) {
        print_row(rooms->items[i], &counts[i]);
        for (size_t v = 0; v < VERDICTS; v++) {
            all.of[v] += counts[i].of[v];
        }
    }
    if (rooms->count > 1) {
        print_row("all", &all);
    }
    free(counts);
    return worst;
}

static exit_code show(const char *path) {
    source file;
    mutant_list list = {0};
    const bool ok = source_read(&file, path) && mutate_logic(&file, &list);
    for (size_t i = 0; ok && i < list.count; i++) {
        (void)printf("%s %s\n", list.items[i].id, list.items[i].title);
    }
    mutants_truncate(&list, 0);
    free(list.items);
    source_free(&file);
    return ok ? EXIT_DONE : EXIT_ERROR;
}

static exit_code run(const invocation *call) {
    if (call->values[SHOW].given) {
        return show(call->values[SHOW].text);
    }
    if (!call->values[ROOM].given) {
        return REFUSE("give --room or --show");
    }
    text_list rooms = list_of_option(call->values[ROOM].texts);
    const exit_code result = test_rooms(&rooms, call->values);
    list_free(&rooms);
    return result;
}

int main(int argc, char **argv) {
    static const command program = {
        .name = "mutate",
        .summary = "count the faults in the RTL that the co-simulation catches",
        .description = "Exits with 1 if a survivor has no reason, or a reason no survivor.",
        .example = "make mutate ROOM=axi FILE=scrub SAMPLE=50",
        .options = options,
        .run = run,
    };
    return command_main(&program, argc, argv);
}
