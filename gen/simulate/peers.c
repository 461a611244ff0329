#include "simulate/peers.h"

#include "rmstuck.h"

#include <math.h>
#include <stdio.h>

uint32_t address_bits(uint32_t cells) {
    uint32_t bits = 0;
    while ((UINT32_C(1) << bits) < cells) {
        bits++;
    }
    return bits;
}

/*
 * To correct t errors, the generator has the roots 1 to 2t, and with each root its double modulo
 * 2^m - 1. Each root costs a parity bit. A word of 2^m cells has an overall parity bit too.
 */
static uint32_t bch_strength(uint32_t length, uint32_t data_bits) {
    const uint32_t period = (UINT32_C(1) << address_bits(length)) - 1;
    uint64_t roots[RMSTUCK_MAX_LIMBS] = {0};
    uint32_t parity = length > period;
    uint32_t errors = 0;
    for (; 2 * errors + 1 < period; errors++) {
        for (uint32_t root = 2 * errors + 1; !rmstuck_bit(roots, root); root = 2 * root % period) {
            rmstuck_flip(roots, root);
            parity++;
        }
        if (data_bits + parity > length) {
            break;
        }
    }
    return errors;
}

/* Each has a data cell's address and a spare cell. One more bit tells that all are in use. */
static uint32_t pointer_count(uint32_t length, uint32_t data_bits) {
    return length > data_bits ? (length - data_bits - 1) / (address_bits(data_bits) + 1) : 0;
}

peer peer_fit(peer_kind kind, uint32_t length, uint32_t data_bits) {
    peer other = {.kind = kind, .length = length, .data_bits = data_bits};
    if (kind == PEER_BCH) {
        other.key = "bch";
        other.assumes = "a stuck cell is an error for half of the data; the writer knows of none";
        other.strength = bch_strength(length, data_bits);
        (void)snprintf(other.name, sizeof other.name, "%u-error BCH", other.strength);
    } else {
        other.key = "pointers";
        other.assumes = "each write points only at its wrong cells; a flipped data cell is lost";
        other.strength = pointer_count(length, data_bits);
        (void)snprintf(other.name, sizeof other.name, "%u pointer%s", other.strength,
                       other.strength == 1 ? "" : "s");
    }
    return other;
}

/* logs[k] is the logarithm of n choose k, for k from 0 to n. */
static void log_choose(uint32_t n, double *logs) {
    logs[0] = 0;
    for (uint32_t k = 1; k <= n; k++) {
        logs[k] = logs[k - 1] + log((double)(n - k + 1) / k);
    }
}

/* chances[k] is that of exactly k hits in n trials. */
static void binomial(uint32_t n, double p, double *chances) {
    log_choose(n, chances);
    for (uint32_t k = 0; k <= n; k++) {
        const double hits = k > 0 ? k * log(p) : 0;
        const double misses = k < n ? (n - k) * log1p(-p) : 0;
        chances[k] = exp(chances[k] + hits + misses);
    }
}

static peer_figures compute_bch(const peer *bch, uint32_t stuck, const double *wrong,
                                double flip_rate) {
    const uint32_t healthy = bch->length - stuck;
    double at_least[RMSTUCK_MAX_LENGTH + 1]; /* that many flips */
    binomial(healthy, flip_rate, at_least);
    for (uint32_t flips = healthy; flips-- > 0;) {
        at_least[flips] += at_least[flips + 1];
    }
    peer_figures figures = {.masked = wrong[0]};
    for (uint32_t cells = 0; cells <= stuck; cells++) {
        if (cells > bch->strength) {
            figures.lost += wrong[cells];
            continue;
        }
        const uint32_t left = bch->strength - cells;
        figures.corrections_left += wrong[cells] * left;
        figures.lost += left < healthy ? wrong[cells] * at_least[left + 1] : 0;
    }
    return figures;
}

/* Over the number of stuck cells that lie among the data cells, and so cannot flip. */
static double data_flip_chance(const peer *pointers, uint32_t stuck, double flip_rate) {
    const uint32_t spare = pointers->length - pointers->data_bits;
    double in_data[RMSTUCK_MAX_LENGTH + 1];
    double in_spare[RMSTUCK_MAX_LENGTH + 1];
    double in_word[RMSTUCK_MAX_LENGTH + 1];
    log_choose(pointers->data_bits, in_data);
    log_choose(spare, in_spare);
    log_choose(pointers->length, in_word);
    double chance = 0;
    for (uint32_t cells = stuck > spare ? stuck - spare : 0;
         cells <= stuck && cells < pointers->data_bits; cells++) {
        chance -= exp(in_data[cells] + in_spare[stuck - cells] - in_word[stuck]) *
                  expm1((pointers->data_bits - cells) * log1p(-flip_rate));
    }
    return chance;
}

static peer_figures compute_pointers(const peer *pointers, uint32_t stuck, const double *wrong,
                                     double flip_rate) {
    peer_figures figures = {0};
    for (uint32_t cells = 0; cells <= stuck; cells++) {
        *(cells <= pointers->strength ? &figures.masked : &figures.lost) += wrong[cells];
    }
    figures.lost += figures.masked * data_flip_chance(pointers, stuck, flip_rate);
    return figures;
}

peer_figures peer_compute(const peer *other, uint32_t stuck, double flip_rate) {
    double wrong[RMSTUCK_MAX_LENGTH + 1];
    binomial(stuck, 0.5, wrong);
    peer_figures figures = other->kind == PEER_BCH
                               ? compute_bch(other, stuck, wrong, flip_rate)
                               : compute_pointers(other, stuck, wrong, flip_rate);
    /* Rounding may pass 1. */
    figures.lost = fmin(figures.lost, 1);
    figures.masked = fmin(figures.masked, 1);
    return figures;
}
