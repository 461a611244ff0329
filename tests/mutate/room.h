/*
 * A room of rtl/, and what the files survivors/ROOM*.txt say of it. Their lines are:
 *
 *   design BENCH | OPTIONS OF GEN | PARAMETERS     a co-simulation that judges the mutants
 *   ID anything                                    a survivor, as `make mutate` prints it
 *       same: REASON                               the survivors above change no behaviour
 *       missed: REASON                             they do, and they count against the score
 *
 * Other indented lines continue a reason, and a line that starts with # is a comment.
 */
#ifndef RMSTUCK_MUTATE_ROOM_H
#define RMSTUCK_MUTATE_ROOM_H

#include "flows/list.h"
#include "mutants.h"

enum { MOST_DESIGNS = 64 };

typedef struct test_design {
    char *line;
    text_list bench;
    text_list options;
    text_list parameters;
} test_design;

typedef struct room {
    const char *name;
    source *files;
    size_t file_count;
    mutant_list mutants;
    test_design designs[MOST_DESIGNS];
    size_t design_count;
    text_list same; /* the IDs with that kind of reason */
    text_list missed;
} room;

/* Reads rtl/NAME and its subfolders, and the lists in `folder`. room_close() is due in any case. */
bool room_open(room *r, const char *name, const char *folder);
void room_close(room *r);

bool room_explains(const room *r, const char *id);

#endif
