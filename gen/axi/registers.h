/* The registers of both AXI tops. The Verilog include, C header and datasheet come from here. */
#ifndef RMSTUCK_AXI_REGISTERS_H
#define RMSTUCK_AXI_REGISTERS_H

#include <stddef.h>
#include <stdint.h>

enum {
    AXI_ID_VALUE = 0x524d5301, /* "RMS", and the version of this table */
    AXI_OFFSET_BITS = 12,
    AXI_REGISTER_BYTES = 4,
    AXI_MAX_FIELDS = 6
};

typedef enum axi_access {
    AXI_READ_ONLY,
    AXI_READ_WRITE,
    AXI_ONE_CLEARS,
    AXI_WRITE_CLEARS,
    AXI_COMMAND
} axi_access;

typedef struct axi_field {
    const char *name;
    uint32_t lowest;
    uint32_t bits;
    const char *meaning;
} axi_field;

typedef struct axi_register {
    const char *name;
    axi_access access;
    const char *meaning;
    axi_field fields[AXI_MAX_FIELDS + 1]; /* ascending; a NULL name ends them */
} axi_register;

/* Register i is at offset 4 i. Firmware depends on that, so a new one goes last. */
extern const axi_register axi_registers[];
extern const size_t axi_register_count;

const char *axi_access_name(axi_access access);

#endif
