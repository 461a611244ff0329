#include "hw/solver.h"

#include "bits.h"

void rms_solver_init(rms_solver *solver, const rmstuck_code *code) {
    *solver = (rms_solver){.code = code};
}

bool rms_solver_ready(const rms_solver *solver) {
    return solver->task == RMS_SOLVER_READY;
}

/* One more than the highest set bit, or 0. */
static uint32_t height(const uint64_t *bits) {
    for (uint32_t limb = RMSTUCK_LIMBS(RMS_KEY_BITS); limb-- > 0;) {
        if (bits[limb] != 0) {
            return 64 * limb + rms_highest_bit(bits[limb]) + 1;
        }
    }
    return 0;
}

bool rms_solver_refused(const rms_solver *solver) {
    return solver->task == RMS_SOLVER_ADDS && height(solver->work.terms.bits) == 0 &&
           solver->work.wanted;
}

static void eliminate(rms_solver *solver) {
    rms_solver_equation *work = &solver->work;
    const uint32_t above = height(work->terms.bits);
    if (above > 0 && rmstuck_bit(solver->pivots, above - 1)) {
        rms_xor(work->terms.bits, solver->rows[above - 1].terms.bits, RMS_KEY_BITS);
        work->wanted ^= solver->rows[above - 1].wanted;
        return;
    }
    if (above > 0) {
        solver->rows[above - 1] = *work;
        rmstuck_flip(solver->pivots, above - 1);
    }
    solver->task = RMS_SOLVER_READY;
}

static void continue_solving(rms_solver *solver, uint32_t solved) {
    solver->solved = solved;
    solver->task = solved < height(solver->pivots) ? RMS_SOLVER_SOLVES : RMS_SOLVER_READY;
}

static void substitute(rms_solver *solver) {
    uint32_t pivot = solver->solved;
    while (!rmstuck_bit(solver->pivots, pivot)) {
        pivot++;
    }
    rms_solver_equation row = solver->rows[pivot];
    rms_and(row.terms.bits, solver->solution, RMS_KEY_BITS);
    rms_put(solver->solution, pivot,
            row.wanted != (rms_weight(row.terms.bits, RMS_KEY_BITS) % 2 == 1));
    continue_solving(solver, pivot + 1);
}

static void begin_solving(rms_solver *solver, const uint64_t *free_bits) {
    for (uint32_t j = 0; j < solver->code->info.label_size; j++) {
        rms_put(solver->solution, j,
                free_bits != NULL && rmstuck_bit(free_bits, j) && !rmstuck_bit(solver->pivots, j));
    }
    continue_solving(solver, 0);
}

void rms_solver_clock(rms_solver *solver, const rms_solver_in *in) {
    if (in->clear) {
        solver->task = RMS_SOLVER_READY;
        rms_clear(solver->pivots, RMS_KEY_BITS);
    } else if (solver->task == RMS_SOLVER_ADDS) {
        eliminate(solver);
    } else if (solver->task == RMS_SOLVER_SOLVES) {
        substitute(solver);
    } else if (in->add) {
        solver->work =
            (rms_solver_equation){solver->code->masks.linear->column[in->cell], in->wanted};
        solver->task = RMS_SOLVER_ADDS;
    } else if (in->solve) {
        begin_solving(solver, in->free);
    }
}

void rms_solver_mask(const rms_solver *solver, uint64_t *mask) {
    rms_key key;
    memcpy(key.bits, solver->solution, sizeof key.bits);
    rms_linear_mask(&solver->code->masks, key, mask);
}

void rms_word_solver_init(rms_word_solver *word, const rmstuck_code *code) {
    *word = (rms_word_solver){.solver.code = code};
}

bool rms_word_solver_ready(const rms_word_solver *word) {
    return !word->walking && rms_solver_ready(&word->solver);
}

static void find_next_cell(rms_word_solver *word, const rms_word_solver_in *in) {
    const uint32_t length = word->solver.code->info.length;
    uint32_t cell = word->offered ? word->cell + 1 : 0;
    while (cell < length && !rmstuck_bit(in->stuck, cell)) {
        cell++;
    }
    word->cell = cell;
    word->walking = word->offered = cell < length;
    word->wanted = word->offered && rmstuck_bit(in->wanted, cell);
}

void rms_word_solver_clock(rms_word_solver *word, const rms_word_solver_in *in) {
    const rms_solver_in inner = {.clear = in->start,
                                 .add = word->offered,
                                 .cell = word->cell,
                                 .wanted = word->wanted,
                                 .solve = in->solve && !word->walking,
                                 .free = in->free};
    if (in->start) {
        word->walking = true;
        word->offered = false;
    } else if (word->walking && rms_solver_ready(&word->solver)) {
        find_next_cell(word, in);
    }
    rms_solver_clock(&word->solver, &inner);
}
