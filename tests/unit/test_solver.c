/* The solver's cycle model against the reference encoder. Co-simulation compares it with the RTL.
 */
#include "hw/solver.h"
#include "support.h"

#include <string.h>

enum { ROUNDS = 60 };

/* Its label has 79 cells, more than one limb. */
static rmstuck_code *build_widest(void) {
    rmstuck_params params = reference_params(RMSTUCK_LINEAR, 12, RMSTUCK_AUTO, 12);
    params.data_bits = 4096 - 79;
    return build_code(params);
}

static rmstuck_code *build_case(int number) {
    return number == 2 ? build_widest()
                       : build_preset(number == 0 ? "word96" : "dense576", RMSTUCK_PATH_REFERENCE);
}

/* Clocks it until it is ready, and returns how often. */
static uint32_t finish(rms_word_solver *word, rms_word_solver_in in, uint32_t *refused) {
    uint32_t clocks = 0;
    rms_word_solver_clock(word, &in);
    in.start = in.solve = false;
    for (; !rms_word_solver_ready(word); clocks++) {
        *refused += rms_solver_refused(&word->solver);
        rms_word_solver_clock(word, &in);
    }
    return clocks;
}

static uint32_t count_wrong(const uint64_t *mask, const rmstuck_stuck *stuck, uint32_t count) {
    uint32_t wrong = 0;
    for (uint32_t i = 0; i < count; i++) {
        wrong += rmstuck_bit(mask, stuck[i].cell) != stuck[i].value;
    }
    return wrong;
}

/* Zero data is stored as the bare mask. The one solver takes all rounds, so old rows must not
 * matter. */
START_TEST(it_finds_the_reference_mask_and_others_as_good) {
    static const uint64_t zero[RMSTUCK_MAX_LIMBS];
    rmstuck_code *code = build_case(_i);
    const rmstuck_info *info = rmstuck_get_info(code);
    rms_word_solver word;
    rms_word_solver_init(&word, code);
    uint64_t seed = 1;
    uint32_t all_refused = 0;
    for (uint32_t round = 0; round < ROUNDS; round++) {
        const uint32_t count = random_below(&seed, info->label_size + 10);
        rmstuck_stuck stuck[RMS_KEY_BITS + 10];
        uint64_t cells[RMSTUCK_MAX_LIMBS] = {0};
        uint64_t values[RMSTUCK_MAX_LIMBS] = {0};
        random_stuck(&seed, info->length, stuck, count);
        for (uint32_t i = 0; i < count; i++) {
            rmstuck_flip(cells, stuck[i].cell);
            values[stuck[i].cell / 64] |= (uint64_t)stuck[i].value << (stuck[i].cell % 64);
        }
        uint64_t expected[RMSTUCK_MAX_LIMBS] = {0};
        uint64_t mask[RMSTUCK_MAX_LIMBS] = {0};
        uint32_t unmasked = 0;
        uint32_t refused = 0;
        (void)rmstuck_encode(code, zero, stuck, count, expected, &unmasked);

        const uint32_t adding = finish(
            &word, (rms_word_solver_in){.start = true, .stuck = cells, .wanted = values}, &refused);
        const uint32_t solving = finish(&word, (rms_word_solver_in){.solve = true}, &refused);
        rms_solver_mask(&word.solver, mask);
        REQUIRE(memcmp(mask, expected, sizeof mask) == 0 && refused == unmasked, "round %u", round);
        REQUIRE(adding <= 1 + count * (info->label_size + 2) && solving <= count, "round %u",
                round);
        all_refused += refused;

        rms_key free_bits;
        random_bits(&seed, free_bits.bits, RMS_KEY_BITS);
        (void)finish(&word, (rms_word_solver_in){.solve = true, .free = free_bits.bits}, &refused);
        rms_solver_mask(&word.solver, mask);
        REQUIRE(count_wrong(mask, stuck, count) == unmasked, "round %u", round);
        for (uint32_t j = 0; j < info->label_size; j++) {
            REQUIRE(rmstuck_bit(word.solver.pivots, j) ||
                        rmstuck_bit(word.solver.solution, j) == rmstuck_bit(free_bits.bits, j),
                    "round %u", round);
        }
    }
    ck_assert_uint_gt(all_refused, 0);
    rmstuck_destroy(code);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, it_finds_the_reference_mask_and_others_as_good, 0, 3);
}
