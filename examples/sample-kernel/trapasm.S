#include "memlayout.h"
#include "traps.h"

# One 16-byte stub per vector. Each completes the frame with an error code,
# unless the CPU pushed one, and with its own number.
.balign 16
.globl trapstubs
trapstubs:
.set vector, 0
.rept T_SYSCALL + 1
  .balign 16
  .if vector != 8 && vector != 17 && (vector < 10 || vector > 14)
    pushl $0
  .endif
  pushl $vector
  jmp trapentry
  .set vector, vector + 1
.endr

# The programs' data segment is flat, so it serves the kernel too, and there
# is nothing to restore on the way out.
trapentry:
  pushal
  cld
  movw $UDATA, %ax
  movw %ax, %ds
  movw %ax, %es
  pushl %esp
  call trap
  popl %eax

.globl trapret
trapret:
  popal
  addl $8, %esp
  iret
