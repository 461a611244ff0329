#include "axi/burst.h"

static bool is_allowed(const pins *p, const burst *b) {
    const bool can_wrap = b->beats == 2 || b->beats == 4 || b->beats == 8 || b->beats == 16;
    return 1U << b->size <= p->word_bytes && b->kind != RESERVED && (b->kind != WRAP || can_wrap);
}

/* By the formulas of the AXI specification. */
static uint64_t beat_address(const burst *b, uint32_t beat) {
    const uint64_t bytes = UINT64_C(1) << b->size;
    const uint64_t linear = b->addr / bytes * bytes + beat * bytes;
    if (beat == 0 || b->kind == FIXED) {
        return b->addr;
    }
    const uint64_t span = bytes * b->beats;
    return b->kind == WRAP ? b->addr / span * span + linear % span : linear;
}

beat_place burst_place(const pins *p, const burst *b, uint32_t beat) {
    const uint64_t address = beat_address(b, beat) - p->params.base_addr;
    if (!is_allowed(p, b) || b->addr < p->params.base_addr ||
        address / p->word_bytes >= p->params.depth) {
        return (beat_place){.outside = true, .end_lane = p->word_bytes};
    }
    const uint32_t lane = (uint32_t)(address % p->word_bytes);
    return (beat_place){.word = (uint32_t)(address / p->word_bytes),
                        .first_lane = lane,
                        .end_lane = ((lane >> b->size) + 1) << b->size};
}

burst burst_of_words(pins *p, uint32_t word, uint32_t beats, burst_kind kind) {
    burst b = {
        .addr = p->params.base_addr + (uint64_t)word * p->word_bytes, .beats = beats, .kind = kind};
    while (1U << b.size < p->word_bytes) {
        b.size++;
    }
    stimulus_bits(&p->source, p->params.id_width, &b.id);
    return b;
}

static uint32_t draw_beats(pins *p, burst_kind kind) {
    if (kind == WRAP) {
        return 2U << below(p, 4);
    }
    if (kind == INCR && one_in(p, 128)) {
        return one_in(p, 4) ? MOST_BEATS : 1 + below(p, MOST_BEATS);
    }
    return 1 + below(p, one_in(p, 4) ? 16 : 3);
}

burst burst_random(pins *p) {
    const burst_kind kind = one_in(p, 2) ? INCR : one_in(p, 2) ? WRAP : FIXED;
    const uint32_t beats = draw_beats(p, kind);
    burst b = burst_of_words(p, below(p, p->params.depth), beats, kind);
    if (one_in(p, 2)) {
        b.size = below(p, b.size + 1);
        b.addr += below(p, p->word_bytes);
    }
    if (one_in(p, 16)) {
        b.addr ^= UINT64_C(1) << below(p, p->params.addr_width);
    }
    if (p->params.base_addr > 0 && one_in(p, 64)) {
        b.addr = p->params.base_addr - 1 - below(p, 2 * p->word_bytes);
    }
    if (kind == WRAP) {
        b.addr = b.addr >> b.size << b.size;
    }
    if (one_in(p, 50)) {
        b.kind = (burst_kind)below(p, RESERVED + 1);
        b.size = below(p, 8);
        b.addr = b.addr >> b.size << b.size;
    }
    return b;
}
