/* One memory at address 0 holds everything. The stack grows down from its end. */
SECTIONS {
    .text 0 : {
        text_start = .;
        KEEP(*(.entry))
        *(.text .text.* .rodata .rodata.* .srodata .srodata.*)
        . = ALIGN(4);
        text_end = .;
    }
    .data : { *(.data .data.* .sdata .sdata.*) }
    .bss : { *(.sbss .sbss.* .bss .bss.* COMMON) }
    ASSERT(. + 1024 <= memory_bytes, "the memory leaves the stack less than 1 KiB")
}
