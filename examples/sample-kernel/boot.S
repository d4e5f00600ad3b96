# The boot sector. It has the BIOS read the kernel from the sectors that
# follow, then enters it in protected mode.
#include "memlayout.h"

.code16
.globl boot
boot:
  xorw %ax, %ax
  movw %ax, %ds
  movw %ax, %ss
  movw $0x7c00, %sp
  movw $request, %si
  movb $0x42, %ah           # read by block number, from the drive in dl
  int $0x13
  cli
  jc stop

  movb $2, %al              # open the A20 gate
  outb %al, $0x92
  lgdt gdtr
  movl %cr0, %eax
  orb $1, %al
  movl %eax, %cr0
  ljmpl $KCODE, $KERNLOAD

stop:
  hlt
  jmp stop

.balign 8
request:
  .word 16, 127             # size of this request, sectors to read
  .word 0, KERNLOAD >> 4    # where to
  .quad 1                   # first sector
gdt:
  .quad 0, 0x00cf9a000000ffff, 0x00cf92000000ffff
gdtr:
  .word gdtr - gdt - 1
  .long gdt

.org 510
  .word 0xaa55
