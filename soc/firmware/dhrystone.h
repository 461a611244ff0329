/* What the firmware takes from the Dhrystone folder of PicoRV32. */
#ifndef SOC_DHRYSTONE_H
#define SOC_DHRYSTONE_H

/* The benchmark's main(), renamed. It prints its final values and its time. */
int dhrystone(void);

/* Knows %c, %s and %d. */
int printf(const char *format, ...);

#endif
