#include "faults/lives.h"

#include <math.h>
#include <stdlib.h>

static int shortest_first(const void *left, const void *right) {
    const uint64_t a = ((const word_life *)left)->whole.writes;
    const uint64_t b = ((const word_life *)right)->whole.writes;
    return (a > b) - (a < b);
}

static void add(wear_counts *sum, const wear_counts *counts) {
    sum->writes += counts->writes;
    sum->ram_writes += counts->ram_writes;
    sum->changes += counts->changes;
}

static double per(double amount, uint64_t count) {
    return count > 0 ? amount / (double)count : NAN;
}

life_figures lives_sum_up(word_life *lives, size_t count) {
    qsort(lives, count, sizeof *lives, shortest_first);
    word_life sum = {0};
    for (size_t i = 0; i < count; i++) {
        add(&sum.whole, &lives[i].whole);
        add(&sum.healthy, &lives[i].healthy);
    }
    const double mean = per((double)sum.whole.writes, count);
    double squares = 0;
    for (size_t i = 0; i < count; i++) {
        squares += pow((double)lives[i].whole.writes - mean, 2);
    }
    const size_t weakest_percent = count / 100;
    return (life_figures){
        .mean = mean,
        .mean_error = sqrt(per(squares, count - 1) / (double)count),
        .weakest_percent = (double)lives[weakest_percent].whole.writes,
        .shortest = (double)lives[0].whole.writes,
        .changes = per((double)sum.whole.changes, sum.whole.writes),
        .healthy_changes = per((double)sum.healthy.changes, sum.healthy.writes),
        .ram_writes = per((double)sum.whole.ram_writes, sum.whole.writes),
    };
}
