# The kernel's first instructions. They run at their physical address, turn
# paging on, and call main at its linked address.
#include "memlayout.h"

.section .text.entry, "ax"
.globl entry
entry:
  movw $KDATA, %ax
  movw %ax, %ds
  movw %ax, %es
  movw %ax, %ss

  cld
  movl $bss_start - KERNBASE, %edi
  movl $bss_end - KERNBASE, %ecx
  subl %edi, %ecx
  xorl %eax, %eax
  rep stosb

  # Map physical memory at KERNBASE. Its first part also appears at 0,
  # since this code is running there.
  movl $kpgdir - KERNBASE, %ebx
  movl $PTE_P | PTE_W | PTE_BIG, %eax
  movl %eax, (%ebx)
  leal 4 * (KERNBASE >> 22)(%ebx), %edi
1:
  stosl
  addl $BIGPAGE, %eax
  cmpl $PHYSTOP, %eax
  jb 1b

  movl %ebx, %cr3
  movl %cr4, %eax
  orl $0x10, %eax           # big pages
  movl %eax, %cr4
  movl %cr0, %eax
  orl $0x80000000, %eax     # paging
  movl %eax, %cr0

  movl $stacktop, %esp
  movl $main, %eax
  call *%eax

.bss
.balign PGSIZE
.globl kpgdir
kpgdir:
  .space PGSIZE
  .space 2 * PGSIZE
stacktop:
