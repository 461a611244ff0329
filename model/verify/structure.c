/*
 * Coverage of a recursive set by its structure.
 *
 * Any s cells are told apart by a decision tree with s leaves that tests address bits from the
 * highest down, and its leaves can take any values. So a set covers every pattern if it holds every
 * such tree. The trees are listed here without the code that built the set.
 */
#include "verify/structure.h"

#include "bits.h"
#include "cube.h"
#include "message.h"

#include <inttypes.h>

/* A subtree still to be chosen. It may test the variables below `below`. */
typedef struct branch {
    rms_cube cube;
    uint32_t below;
    const struct branch *next;
} branch;

typedef struct walk {
    const rms_masks *masks;
    uint64_t word[RMSTUCK_MAX_LIMBS];
    uint64_t trees;
} walk;

static bool is_member(const rms_masks *masks, const uint64_t *word) {
    uint32_t low = 0;
    uint32_t high = masks->count;
    while (low < high) {
        const uint32_t middle = (low + high) / 2;
        const uint64_t *mask = rms_mask(masks, middle);
        if (rms_equal(mask, word, masks->length)) {
            return true;
        }
        size_t limb = 0;
        while (mask[limb] == word[limb]) {
            limb++;
        }
        if (rmstuck_bit(word + limb, rms_lowest_bit(mask[limb] ^ word[limb]))) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return false;
}

static bool holds_all(walk *w, const branch *open, uint32_t splits) {
    if (open == NULL) {
        w->trees++;
        return is_member(w->masks, w->word);
    }
    uint64_t leaf[RMSTUCK_MAX_LIMBS];
    rms_cube_cells(open->cube, w->masks->length, leaf);
    for (uint32_t value = 0; value < 2; value++) {
        if (!holds_all(w, open->next, splits)) {
            return false;
        }
        rms_xor(w->word, leaf, w->masks->length);
    }
    for (uint32_t variable = 0; splits > 0 && variable < open->below; variable++) {
        const uint32_t care = open->cube.care | 1U << variable;
        const branch high = {{care, open->cube.value | 1U << variable}, variable, open->next};
        const branch low = {{care, open->cube.value}, variable, &high};
        if (!holds_all(w, &low, splits - 1)) {
            return false;
        }
    }
    return true;
}

void rms_cover_by_structure(const rms_masks *masks, rmstuck_check *check) {
    walk w = {.masks = masks};
    const branch root = {{0, 0}, masks->m, NULL};
    check->passed = holds_all(&w, &root, masks->stuck - 1);
    rms_say(&check->detail,
            check->passed ? "by the recursion's structure: the set holds all %" PRIu64
                            " decision trees of up to %u leaves"
                          : "by the recursion's structure: the set lacks decision tree %" PRIu64
                            " of up to %u leaves",
            w.trees, masks->stuck);
}
