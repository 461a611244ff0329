#include "hw/mem_steps.h"

static bool has_searches(const rmstuck_info *info) {
    return info->label_size > 1;
}

/* With s = 2 the fault table is never cleared, and with t = 0 too it keeps just two writes. */
static bool never_clears(const rmstuck_info *info) {
    return info->stuck == 2;
}

static bool keeps_two_writes(const rmstuck_info *info) {
    return never_clears(info) && info->correct == 0;
}

/* Whether the next write joins the one before it in the fault table. */
static bool pairs(const rms_steps *steps) {
    const rms_step_registers *now = &steps->now;
    return has_searches(steps->info) && now->writes > 0 && !now->improved &&
           (never_clears(steps->info) || !now->paired ||
            now->writes + 2 == steps->params.max_writes);
}

static bool forgets(const rms_steps *steps) {
    const rms_step_registers *now = &steps->now;
    const bool recalled =
        keeps_two_writes(steps->info) && now->state == RMS_FETCH && !now->recalling;
    return (never_clears(steps->info) && now->state == RMS_WRITE) ||
           (recalled && now->improved && now->writes > 0);
}

static rms_key mask_index(const rms_steps *steps, const rms_step_inputs *in) {
    switch (steps->now.state) {
    case RMS_IDLE:
    case RMS_JUDGE:
    case RMS_DONE:
        return (rms_key){{0}};
    case RMS_SEARCH:
        return in->search.index;
    default:
        return steps->now.recalling ? steps->now.recalled : steps->now.chosen;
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
        .clear = starts || (now->state == RMS_WRITE && !never_clears(steps->info) && !pairs(steps)),
        .forget = forgets(steps),
        .observe = reading_back && now->tick >= steps->params.read_latency,
        .status = now->fewest > steps->info->correct ? RMSTUCK_MEM_FAILED
                  : now->fewest > 0                  ? RMSTUCK_MEM_CORRECTED
                                                     : RMSTUCK_MEM_OK,
        .index = mask_index(steps, in),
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
    rmstuck_flip(next->chosen.bits, 0);
    next->recalled = next->chosen;
    next->fewest = wrong;
    next->improved = false;
    const bool settled = next->writes >= (has_searches(info) ? 3 : info->stuck + 1);
    if (wrong == 0 || (wrong <= info->correct && settled) ||
        next->writes == steps->params.max_writes) {
        return RMS_DONE;
    }
    return next->paired || (keeps_two_writes(info) && settled) ? RMS_SEARCH : RMS_FETCH;
}

static rms_step search(rms_steps *steps, const rms_step_inputs *in) {
    rms_step_registers *next = &steps->next;
    if (in->search.scored && in->wrong < next->fewest) {
        next->chosen = in->search.scored_index;
        next->fewest = in->wrong;
        next->improved = true;
    }
    if (!in->search.scored || (in->wrong > 0 && !in->search.last)) {
        return RMS_SEARCH;
    }
    next->recalling = keeps_two_writes(steps->info);
    return RMS_FETCH;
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
        return in->any_known ? RMS_LEARN : RMS_SEARCH;
    case RMS_READ_BACK:
        return read_back(steps);
    case RMS_JUDGE:
        return steps->out.healthy ? RMS_IDLE : judge(steps, in->wrong);
    case RMS_SEARCH:
        return search(steps, in);
    case RMS_FETCH:
        return steps->now.recalling ? RMS_FETCH : fetch(steps, in->verify);
    case RMS_WRITE:
        return write_chosen(steps, in->verify);
    case RMS_PREPARE:
        return steps->now.tick + 1 == in->spoil_clocks ? RMS_SPOIL : RMS_PREPARE;
    case RMS_SPOIL:
        return RMS_DONE;
    default:
        return in->taken ? RMS_IDLE : RMS_DONE;
    }
}

void rms_steps_advance(rms_steps *steps, const rms_step_inputs *in) {
    steps->next = steps->now;
    steps->next.recalling = false;
    const rms_step state = next_state(steps, in);
    steps->next.state = state;
    steps->next.tick = state == steps->now.state ? steps->now.tick + 1 : 0;
}
