ENTRY(main)
SECTIONS {
    .boot 0x7C00 : { KEEP(*(.boot)) }
    .image 0x200000 : {
        image_start = .;
        *(.text*) *(.rodata*) *(.data*) *(.got*) *(.bss*)
        image_end = .;
    }
    /DISCARD/ : { *(.eh_frame*) *(.note*) *(.gcc_except_table*) }
}
