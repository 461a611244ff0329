/*
 * A linear set fits every pattern on some cells unless their columns sum to zero. If the set holds
 * 1 and the bits of x, x^3, ..., x^(2k - 1), such cells are a word of an extended BCH code, and so
 * there are 2k + 2 of them or more. Each of those functions is computed here anew, and looked up.
 */
#include "verify/distance.h"

#include "bits.h"
#include "field.h"
#include "message.h"

static void check_parity(const rmstuck_code *code, rmstuck_check *check) {
    for (uint32_t j = 0; j < code->label.size; j++) {
        uint64_t failed[RMSTUCK_MAX_LIMBS] = {0};
        rms_outer_syndrome(&code->outer, rms_linear_basis(&code->masks, j), failed);
        if (rms_weight(failed, code->outer.checks) > 0) {
            rms_say(&check->detail, "basis mask %u fails a parity check", j);
            return;
        }
    }
    check->passed = true;
    rms_say(&check->detail, "by linearity: all basis masks (%u) pass all parity checks (%u)",
            code->label.size, code->outer.checks);
}

static void check_label(const rmstuck_code *code, rmstuck_check *check) {
    const rmstuck_label *label = &code->label;
    for (uint32_t j = 0; j < label->size; j++) {
        for (uint32_t i = 0; i <= j; i++) {
            if (rmstuck_bit(rms_linear_basis(&code->masks, j), label->cells[i]) != (i == j)) {
                rms_say(&check->detail, "basis mask %u is wrong at label cell %u", j,
                        label->cells[i]);
                return;
            }
        }
    }
    check->passed = true;
    rms_say(&check->detail, "by rank: the %u basis masks are independent on the label cells",
            label->size);
}

static bool has_bit_of_power(const rms_masks *masks, uint32_t power, uint32_t bit) {
    uint64_t function[RMSTUCK_MAX_LIMBS] = {0};
    uint64_t mask[RMSTUCK_MAX_LIMBS];
    for (uint32_t x = 0; x < masks->length; x++) {
        uint32_t value = 1;
        for (uint32_t i = 0; i < power; i++) {
            value = rms_field_multiply(value, x, masks->m);
        }
        rms_put(function, x, (value >> bit) & 1U);
    }
    rms_linear_mask(masks, rms_linear_key(masks, function), mask);
    return rms_equal(mask, function, masks->length);
}

/* The encoder solves with the columns, and adds the basis masks. */
static bool columns_match_basis(const rms_masks *masks) {
    for (uint32_t j = 0; j < masks->linear->size; j++) {
        for (uint32_t x = 0; x < masks->length; x++) {
            if (rmstuck_bit(masks->linear->column[x].bits, j) !=
                rmstuck_bit(rms_linear_basis(masks, j), x)) {
                return false;
            }
        }
    }
    return true;
}

static void check_coverage(const rms_masks *masks, rmstuck_check *check) {
    if (!columns_match_basis(masks)) {
        rms_say(&check->detail, "by the BCH bound: a cell's equation disagrees with the basis");
        return;
    }
    for (uint32_t power = 0; power < masks->stuck; power++) {
        for (uint32_t bit = 0; bit < masks->m; bit++) {
            if (!has_bit_of_power(masks, power, bit)) {
                rms_say(&check->detail, "by the BCH bound: bit %u of x^%u is no mask", bit, power);
                return;
            }
        }
    }
    check->passed = true;
    rms_say(&check->detail,
            "by the BCH bound: every bit of x^0 to x^%u in GF(2^%u) is a mask, so any %u cells "
            "are independent",
            masks->stuck - 1, masks->m, masks->stuck);
}

void rms_verify_linear(const rmstuck_code *code, rmstuck_verdict *verdict) {
    check_parity(code, &verdict->parity);
    check_label(code, &verdict->label);
    check_coverage(&code->masks, &verdict->coverage);
}
