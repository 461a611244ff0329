#include "axi/scoreboard.h"

#include "allocate.h"

#include <stdlib.h>
#include <string.h>

void scoreboard_init(scoreboard *board, pins *p) {
    *board = (scoreboard){.pins = p,
                          .words = allocate(p->params.depth, sizeof *board->words),
                          .log = allocate(1, sizeof *board->log),
                          .room = 1};
}

void scoreboard_free(scoreboard *board) {
    free(board->words);
    free(board->log);
}

void scoreboard_reset(scoreboard *board) {
    memset(board->words, 0, board->pins->params.depth * sizeof *board->words);
    board->logged = 1; /* the first version is zero, and all words share it */
    board->verifying = true;
    board->jammed = board->pins->params.depth;
    board->all.whole += board->seen.whole;
    board->all.merged += board->seen.merged;
    board->all.refused += board->seen.refused;
    board->all.failed += board->seen.failed;
    board->all.read += board->seen.read;
    board->all.flagged += board->seen.flagged;
    board->all.outside += board->seen.outside;
    board->seen = (beat_counts){0};
}

/* A copy of the newest, to be changed. */
static version *add_version(scoreboard *board, uint32_t word, moment made) {
    if (board->logged == board->room) {
        board->room *= 2;
        board->log = reallocate(board->log, board->room, sizeof *board->log);
    }
    word_state *state = &board->words[word];
    version *added = &board->log[board->logged];
    *added = board->log[state->newest];
    added->made = made;
    added->previous = state->newest;
    state->newest = board->logged++;
    return added;
}

void scoreboard_preload(scoreboard *board, uint32_t word, const bus_word *data) {
    add_version(board, word, (moment){0})->data = *data;
}

const bus_word *scoreboard_data(const scoreboard *board, uint32_t word) {
    return &board->log[board->words[word].newest].data;
}

void scoreboard_zero(scoreboard *board, uint32_t word, uint64_t last_read) {
    if (board->words[word].dead) {
        board->seen.failed++;
        return;
    }
    version *zeroed = add_version(board, word, (moment){.read = last_read});
    zeroed->data = (bus_word){0};
    zeroed->lost = false;
}

void scoreboard_lose(scoreboard *board, uint32_t word, bool dead, uint64_t last_read) {
    add_version(board, word, (moment){.read = last_read})->lost = true;
    board->words[word].dead = dead;
    board->words[word].ever_lost = true;
}

response scoreboard_write(scoreboard *board, uint64_t write, const beat_place *place,
                          const write_beat *beat) {
    if (place->outside) {
        board->seen.outside++;
        return DECERR;
    }
    const uint32_t bytes = board->pins->word_bytes;
    uint32_t strobes = 0;
    for (uint32_t lane = 0; lane < bytes; lane++) {
        strobes += rmstuck_bit(beat->strobes, lane);
    }
    word_state *state = &board->words[place->word];
    state->last_write = write;
    if (strobes == 0) {
        return OKAY;
    }
    if (strobes < bytes && board->log[state->newest].lost) {
        board->seen.refused++;
        return SLVERR;
    }
    if (state->dead) {
        board->seen.failed += board->verifying;
        return board->verifying ? SLVERR : OKAY;
    }
    version *next = add_version(board, place->word, (moment){.write = write});
    next->lost = false;
    for (uint32_t lane = 0; lane < bytes; lane++) {
        if (rmstuck_bit(beat->strobes, lane)) {
            next->data.bytes[lane] = beat->data.bytes[lane];
        }
    }
    board->seen.whole += strobes == bytes;
    board->seen.merged += strobes < bytes;
    return OKAY;
}

static bool explains(const version *v, const beat_place *place, const bus_word *data,
                     response given) {
    if (v->lost) {
        return given == SLVERR;
    }
    return given == OKAY &&
           memcmp(&v->data.bytes[place->first_lane], &data->bytes[place->first_lane],
                  place->end_lane - place->first_lane) == 0;
}

void scoreboard_read(scoreboard *board, moment taken, const beat_place *place, const bus_word *data,
                     response given) {
    pins *p = board->pins;
    board->seen.read += given == OKAY;
    board->seen.flagged += given == SLVERR;
    board->seen.outside += given == DECERR;
    promise(p, place->outside == (given == DECERR), "just the reads outside the RAM get DECERR");
    if (place->outside) {
        static const bus_word zero;
        promise(p, memcmp(data->bytes, zero.bytes, p->word_bytes) == 0, "DECERR shows no data");
        return;
    }
    if (place->word == board->jammed) {
        promise(p, given == SLVERR, "a read with too many injected flips gets SLVERR");
        return;
    }
    const version *v = &board->log[board->words[place->word].newest];
    while (!explains(v, place, data, given) &&
           (v->made.write > taken.write || v->made.read >= taken.read)) {
        v = &board->log[v->previous];
    }
    promise(p, explains(v, place, data, given),
            v->lost ? "a lost word reads as SLVERR until all of it is written"
                    : "a read returns the bytes last written");
}
