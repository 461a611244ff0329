/* A driver for the protected memory's registers. Without such a memory it does nothing. */
#ifndef SOC_HEALTH_H
#define SOC_HEALTH_H

#include <stdint.h>

/* Enables the interrupt, and has the scrubber rest that many clocks between words; 0 for none. */
void health_start(uint32_t scrub_interval);

/* start.S calls it. */
void on_interrupt(void);

/* Prints the counters, and what the interrupts told. */
void health_print(void);

#endif
