ENTRY(main)
SECTIONS {
    .boot 0x7C00 : { KEEP(*(.boot)) }
    .image 0x200000 : { *(.text*) *(.rodata*) *(.data*) *(.got*) *(.bss*) }
    /DISCARD/ : { *(.eh_frame*) *(.note*) *(.gcc_except_table*) }
}
