#include "axi/manager.h"

#include <string.h>

const zeal full_zeal = {.aw = 8, .w = 8, .b = 8, .ar = 8, .r = 8};

void manager_reset(manager *m) {
    m->zeal = full_zeal;
    m->writing = (progress){0};
    m->reading = (progress){0};
    memset(m->stalled, 0, sizeof m->stalled);
}

static void draw_beat(pins *p, const beat_place *place, strobing strobes, write_beat *beat) {
    const uint32_t chance = strobes == ANY_STROBES && one_in(p, 4) ? below(p, 8) : 8;
    const uint32_t end = strobes == FIRST_STROBE ? place->first_lane + 1 : place->end_lane;
    *beat = (write_beat){0};
    stimulus_data(&p->source, beat->data.limbs);
    for (uint32_t lane = place->first_lane; lane < end; lane++) {
        if (eighths(p, chance)) {
            rmstuck_flip(beat->strobes, lane);
        }
    }
}

void manager_write(manager *m, burst b, strobing strobes) {
    queued_write *write = &m->writes[m->writing.queued++ % QUEUED_BURSTS];
    write->burst = b;
    write->expected = OKAY;
    for (uint32_t i = 0; i < b.beats; i++) {
        const beat_place place = burst_place(m->pins, &b, i);
        draw_beat(m->pins, &place, strobes, &write->beats[i]);
        if (strobes == SAME_DATA) {
            write->beats[i].data = *scoreboard_data(m->board, place.word);
        }
        const response result =
            scoreboard_write(m->board, m->writing.queued, &place, &write->beats[i]);
        write->expected = result > write->expected ? result : write->expected;
    }
}

void manager_read(manager *m, burst b) {
    m->reads[m->reading.queued++ % QUEUED_BURSTS].burst = b;
}

/* Whether a new offer starts on the channel. An old one is left alone. */
static bool offers(manager *m, pin valid, bool has_work, uint32_t chance) {
    if (m->stalled[valid]) {
        return false;
    }
    channel_idle(m->pins, valid);
    const bool offering = has_work && eighths(m->pins, chance);
    pin_set(m->pins, valid, offering);
    return offering;
}

/* AW and AR list their payloads in the same order. */
static void drive_address(const pins *p, pin id, const burst *b) {
    const uint64_t payload[] = {b->id, b->addr, b->beats - 1, b->size, b->kind};
    for (uint32_t i = 0; i < sizeof payload / sizeof *payload; i++) {
        pin_set(p, id + i, payload[i]);
    }
}

void manager_drive(manager *m) {
    pins *p = m->pins;
    const progress *writing = &m->writing;
    const bool data_led =
        writing->sent > writing->addressed ||
        (writing->sent == writing->addressed && (writing->beat > 0 || m->stalled[WVALID]));
    const bool has_address =
        writing->addressed < writing->queued && (data_led || !m->zeal.data_first);
    if (offers(m, AWVALID, has_address, m->zeal.aw)) {
        drive_address(p, AWID, &m->writes[writing->addressed % QUEUED_BURSTS].burst);
    }
    if (offers(m, WVALID, writing->sent < writing->queued, m->zeal.w)) {
        const queued_write *write = &m->writes[writing->sent % QUEUED_BURSTS];
        port_drive(p->ports[WDATA], write->beats[writing->beat].data.limbs);
        port_drive(p->ports[WSTRB], write->beats[writing->beat].strobes);
        m->early_beats += writing->sent >= writing->addressed;
        pin_set(p, WLAST, writing->beat + 1 == write->burst.beats);
    }
    if (offers(m, ARVALID, m->reading.addressed < m->reading.queued, m->zeal.ar)) {
        drive_address(p, ARID, &m->reads[m->reading.addressed % QUEUED_BURSTS].burst);
    }
    /* A manager may wait for valid before it raises ready. */
    pin_set(p, BREADY, eighths(p, m->zeal.b) && (m->zeal.b % 2 == 0 || pin_get(p, BVALID) != 0));
    pin_set(p, RREADY, eighths(p, m->zeal.r) && (m->zeal.r % 2 == 0 || pin_get(p, RVALID) != 0));
}

static void next_beat(progress *direction, const burst *b, uint64_t *bursts) {
    direction->beats++;
    direction->beat = (direction->beat + 1) % b->beats;
    *bursts += direction->beat == 0;
}

static void check_write_response(manager *m) {
    pins *p = m->pins;
    const progress *writing = &m->writing;
    const queued_write *write = &m->writes[writing->answered % QUEUED_BURSTS];
    promise(p, writing->answered < writing->addressed && writing->answered < writing->sent,
            "B comes once, after its address and its last beat");
    promise(p, pin_get(p, BID) == write->burst.id, "B has the ID of the oldest write");
    promise(p, pin_get(p, BRESP) == write->expected, "B is the worst result of its beats");
}

static void take_read_beat(manager *m) {
    pins *p = m->pins;
    progress *reading = &m->reading;
    const queued_read *read = &m->reads[reading->answered % QUEUED_BURSTS];
    promise(p, pin_get(p, RID) == read->burst.id, "R has the ID of the oldest read");
    promise(p, (pin_get(p, RLAST) != 0) == (reading->beat + 1 == read->burst.beats),
            "RLAST marks the last beat");
    const beat_place place = burst_place(p, &read->burst, reading->beat);
    bus_word data;
    port_read(p->ports[RDATA], data.limbs);
    scoreboard_read(m->board, read->taken, &place, &data, (response)pin_get(p, RRESP));
    next_beat(reading, &read->burst, &reading->answered);
}

static void watch(manager *m, progress *direction, bool held_up, const char *text) {
    direction->waited = held_up && !is_drained(direction) ? direction->waited + 1 : 0;
    if (direction->waited > direction->longest_wait) {
        direction->longest_wait = direction->waited;
    }
    promise(m->pins, direction->waited < m->patience, text);
}

void manager_observe(manager *m) {
    pins *p = m->pins;
    progress *writing = &m->writing;
    progress *reading = &m->reading;
    if (pin_get(p, BVALID) != 0) {
        check_write_response(m);
    }
    if (pin_get(p, RVALID) != 0 &&
        promise(p, reading->answered < reading->addressed, "R comes only after its address") &&
        channel_moves(p, RVALID)) {
        take_read_beat(m);
    }
    if (channel_moves(p, ARVALID)) {
        queued_read *read = &m->reads[reading->addressed++ % QUEUED_BURSTS];
        read->taken = (moment){.write = writing->answered, .read = reading->addressed};
    }
    writing->answered += channel_moves(p, BVALID);
    writing->addressed += channel_moves(p, AWVALID);
    if (channel_moves(p, WVALID)) {
        next_beat(writing, &m->writes[writing->sent % QUEUED_BURSTS].burst, &writing->sent);
    }
    m->stalled[AWVALID] = channel_stalls(p, AWVALID);
    m->stalled[WVALID] = channel_stalls(p, WVALID);
    m->stalled[ARVALID] = channel_stalls(p, ARVALID);

    const bool wrote = channel_moves(p, WVALID) || channel_moves(p, BVALID);
    watch(m, writing, !wrote && m->zeal.aw * m->zeal.w * m->zeal.b > 0, "writes do not starve");
    watch(m, reading, !channel_moves(p, RVALID) && m->zeal.ar * m->zeal.r > 0,
          "reads do not starve");
}
