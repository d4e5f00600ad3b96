ENTRY(entry)

SECTIONS
{
  . = 0xC0010000; /* KERNBASE + KERNLOAD in memlayout.h */
  .text : { *(.text.entry) *(.text .text.*) *(.rodata .rodata.*) }

  /* QEMU is slow to write to a page that also holds code. */
  . = ALIGN(4096);
  .data : { *(.data .data.*) }
  ASSERT(. <= 0xC0010000 + 127 * 512, "the kernel outgrew what boot.S loads")

  .bss : { bss_start = .; *(.bss .bss.* COMMON) bss_end = .; }
  /DISCARD/ : { *(.note*) *(.eh_frame) *(.comment) }
}
