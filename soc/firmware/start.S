/* The reset and interrupt entries. The CPU sets the stack pointer, and the image zeroes .bss. */

/* PicoRV32's own instructions, in the opcode custom-0. */
#define RETIRQ .insn r CUSTOM_0, 0, 2, zero, zero, zero
#define MASKIRQ(mask) .insn r CUSTOM_0, 0, 3, zero, mask, zero

#define MEMORY_IRQ 3
#define CALLER_SAVED ra, t0, t1, t2, t3, t4, t5, t6, a0, a1, a2, a3, a4, a5, a6, a7
#define FRAME (16 * 4)

.macro each_saved access
    .set slot, 0
    .irp register, CALLER_SAVED
    \access \register, slot(sp)
    .set slot, slot + 4
    .endr
.endm

    .section .entry, "ax"
    j reset

    .org 0x10
    addi sp, sp, -FRAME
    each_saved sw
    call on_interrupt
    each_saved lw
    addi sp, sp, FRAME
    RETIRQ

reset:
    /* The other interrupts stay masked, so an illegal instruction halts the CPU. */
    li t0, ~(1 << MEMORY_IRQ)
    MASKIRQ(t0)
    call main
    li t0, 0x10000004
    sw a0, 0(t0)
1:  j 1b
