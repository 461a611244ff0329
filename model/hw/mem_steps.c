#include "hw/mem_steps.h"

#include "bits.h"
#include "hw/mem_masks.h"

static bool sweeps(const rmstuck_info *info) {
    return info->stuck >= 2;
}

static bool rolls(const rmstuck_info *info) {
    return info->stuck == 2;
}

static bool forgets(const rmstuck_info *info) {
    return rolls(info) && info->correct == 0;
}

/* Whether the next write joins the one before it in the fault table. */
static bool pairs(const rms_steps *steps) {
    const rms_step_registers *now = &steps->now;
    return sweeps(steps->info) && now->writes > 0 && !now->improved &&
           (rolls(steps->info) || !now->paired || now->writes + 2 == steps->params.max_writes);
}

static uint32_t mask_index(const rms_steps *steps) {
    switch (steps->now.state) {
    case RMS_IDLE:
    case RMS_JUDGE:
        return 0;
    case RMS_SWEEP:
        return (uint32_t)(steps->now.tick + 1) % (1U << rms_index_bits(steps->info));
    case RMS_RECALL:
        return steps->now.recalled;
    default:
        return steps->now.chosen;
    }
}

void rms_steps_drive(rms_steps *steps, const rms_step_inputs *in) {
    const rms_step_registers *now = &steps->now;
    const bool starts = now->state == RMS_IDLE && in->start;
    const bool writes_at_once = starts && !in->any_known;
    const bool writes_later = now->state == RMS_WRITE || now->state == RMS_SPOIL;
    const bool reading_back = now->state == RMS_READ_BACK;
    steps->out = (rms_step_outputs){
        .healthy = (writes_at_once && !in->verify) ||
                   (now->state == RMS_JUDGE && now->at_once && in->wrong == 0),
        .done = now->state == RMS_DONE,
        .retry = writes_later && now->writes > 0,
        .ram_en = writes_at_once || writes_later ||
                  (reading_back && now->tick < steps->params.read_backs),
        .ram_we = writes_at_once || writes_later,
        .clear = starts || (now->state == RMS_WRITE && !rolls(steps->info) && !pairs(steps)),
        .forget =
            (rolls(steps->info) && now->state == RMS_WRITE) ||
            (forgets(steps->info) && now->state == RMS_FETCH && now->improved && now->writes > 0),
        .observe = reading_back && now->tick >= steps->params.read_latency,
        .status = now->fewest > steps->info->correct ? RMSTUCK_MEM_FAILED
                  : now->fewest > 0                  ? RMSTUCK_MEM_CORRECTED
                                                     : RMSTUCK_MEM_OK,
        .index = mask_index(steps),
    };
}

static rms_step start(rms_steps *steps, const rms_step_inputs *in) {
    steps->next = (rms_step_registers){
        .writes = steps->out.ram_we, .fewest = steps->info->correct + 1, .at_once = true};
    if (in->start && in->any_known) {
        return RMS_LEARN;
    }
    return in->start && in->verify ? RMS_READ_BACK : RMS_IDLE;
}

static rms_step read_back(const rms_steps *steps) {
    const uint64_t clocks = (uint64_t)steps->params.read_latency + steps->params.read_backs;
    return steps->now.tick + 1 == clocks ? RMS_JUDGE : RMS_READ_BACK;
}

static rms_step judge(rms_steps *steps, uint32_t wrong) {
    const rmstuck_info *info = steps->info;
    rms_step_registers *next = &steps->next;
    next->recalled = next->chosen ^= 1;
    next->fewest = wrong;
    next->improved = false;
    const bool settled = next->writes >= rms_min(info->stuck + 1, 3);
    if (wrong == 0 || (wrong <= info->correct && settled) ||
        next->writes == steps->params.max_writes) {
        return RMS_DONE;
    }
    return next->paired || (forgets(info) && settled) ? RMS_SWEEP : RMS_FETCH;
}

static rms_step sweep(rms_steps *steps, uint32_t wrong) {
    rms_step_registers *next = &steps->next;
    if (next->tick == 0) {
        return RMS_SWEEP;
    }
    const uint32_t tallied = (uint32_t)next->tick - 1;
    if (wrong < next->fewest) {
        next->chosen = tallied;
        next->fewest = wrong;
        next->improved = true;
    }
    if (wrong > 0 && tallied + 1 < 1U << rms_index_bits(steps->info)) {
        return RMS_SWEEP;
    }
    return forgets(steps->info) ? RMS_RECALL : RMS_FETCH;
}

static rms_step fetch(const rms_steps *steps, bool verify) {
    const rms_step_registers *now = &steps->now;
    if (now->fewest <= steps->info->correct) {
        return now->paired && !now->improved ? RMS_DONE : RMS_WRITE;
    }
    const bool last_chance =
        !verify || (now->paired && now->writes + 1 == steps->params.max_writes);
    return last_chance && steps->info->detect > 0 ? RMS_PREPARE : RMS_WRITE;
}

static rms_step write_chosen(rms_steps *steps, bool verify) {
    steps->next.paired = pairs(steps);
    steps->next.at_once = false;
    steps->next.writes++;
    return verify ? RMS_READ_BACK : RMS_DONE;
}

static rms_step next_state(rms_steps *steps, const rms_step_inputs *in) {
    switch (steps->now.state) {
    case RMS_IDLE:
        return start(steps, in);
    case RMS_LEARN:
        return in->any_known ? RMS_LEARN : RMS_SWEEP;
    case RMS_READ_BACK:
        return read_back(steps);
    case RMS_JUDGE:
        return steps->out.healthy ? RMS_IDLE : judge(steps, in->wrong);
    case RMS_SWEEP:
        return sweep(steps, in->wrong);
    case RMS_RECALL:
        return RMS_FETCH;
    case RMS_FETCH:
        return fetch(steps, in->verify);
    case RMS_WRITE:
        return write_chosen(steps, in->verify);
    case RMS_PREPARE:
        return RMS_SPOIL;
    case RMS_SPOIL:
        return RMS_DONE;
    default:
        return in->taken ? RMS_IDLE : RMS_DONE;
    }
}

void rms_steps_advance(rms_steps *steps, const rms_step_inputs *in) {
    steps->next = steps->now;
    const rms_step state = next_state(steps, in);
    steps->next.state = state;
    steps->next.tick = state == steps->now.state ? steps->now.tick + 1 : 0;
}
