/* A manager on the register port, with one write and one read open at a time, or their repeats. */
#ifndef RMSTUCK_AXI_LITE_H
#define RMSTUCK_AXI_LITE_H

#include "axi/pins.h"

/* Typed from the datasheet and not generated, so that a change of the map fails here. */
typedef enum register_offset {
    REG_ID = 0x00,
    REG_WIDTHS = 0x04,
    REG_CODE = 0x08,
    REG_DEPTH = 0x0c,
    REG_STATUS = 0x10,
    REG_CONTROL = 0x14,
    REG_SCRUB_INTERVAL = 0x18,
    REG_SCRUB_ADDR = 0x1c,
    REG_EVENTS = 0x20,
    REG_IRQ_ENABLE = 0x24,
    REG_CORRECTED_ADDR = 0x28,
    REG_FAILED_ADDR = 0x2c,
    REG_CORRECTED = 0x30,
    REG_UNCORRECTABLE = 0x34,
    REG_FAILED_WRITES = 0x38,
    REG_REWRITES = 0x3c,
    REG_INJECT = 0x40,
    REG_INJECT_ADDR = 0x44,
    REG_UNCORRECTABLE_ADDR = 0x48,
    REG_WORN_WRITE_ADDR = 0x4c,
    REG_FAILED_WRITE_ADDR = 0x50,
    REG_MISSED = 0x54,
    REG_ZERO_WORD = 0x58,
    REG_ZERO_ALL = 0x5c,
    REG_SHUTDOWN = 0x60,
    REG_RETRIED_WRITES = 0x64,
    REG_WORN_WRITES = 0x68,
    REG_END = 0x6c
} register_offset;

enum { STATUS_ZEROING = 1, STATUS_WATCHING = 2 };
enum { CONTROL_VERIFY = 1, CONTROL_SCRUB = 2 };
enum { ZERO_ALL_START = 1, SHUTDOWN_SAFE = 1 };
enum { INJECT_ONE = 1, INJECT_TOO_MANY = 2 };
enum {
    EVENT_CORRECTED = 1,
    EVENT_UNCORRECTABLE = 2,
    EVENT_WORN_WRITE = 4,
    EVENT_FAILED_WRITE = 8,
    EVENT_BAD_ADDRESS = 16,
    EVENT_SCRUB_PASS = 32,
    LOGGED_EVENTS = 15,
    ALL_EVENTS = 63
};

typedef struct lite_manager {
    pins *pins;
    uint32_t waiting[PINS]; /* by valid: the times that the channel has yet to move */
    bool stalled[PINS];
    uint32_t write_offset, write_value, write_strobes;
    uint32_t read_offset, read_value;
    uint64_t write_taken, read_taken; /* the cycles of the last such handshakes */
    bool irq_at_response;             /* in the first clock of the last write's response */
    bool eager;                       /* it offers at once, and not after random delays */
    bool wary;                        /* it raises a ready only once it has seen the valid */
    bool deaf;                        /* it takes no response */
    uint64_t waited;                  /* clocks since a response moved */
    uint64_t zeroing_patience;        /* for a command that waits behind another */
} lite_manager;

/* The first offset that this top has no register at. */
uint32_t lite_end(const pins *p);

void lite_reset(lite_manager *lite);

/* A write is open until LITE_BVALID has moved, and a read until LITE_RVALID has. */
void lite_write(lite_manager *lite, uint32_t offset, uint32_t value, uint32_t strobes);
void lite_read(lite_manager *lite, uint32_t offset);

/* The open write or read is made once more, without a wait for its response. */
void lite_repeat_write(lite_manager *lite);
void lite_repeat_read(lite_manager *lite);

/* Before and after the pins settle. */
void lite_drive(lite_manager *lite);
void lite_observe(lite_manager *lite);

#endif
