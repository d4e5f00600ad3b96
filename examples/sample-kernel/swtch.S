# swtch(save, next) parks this stack in *save and resumes the one at next.
.globl swtch
swtch:
  movl 4(%esp), %ecx
  movl 8(%esp), %eax
.irp reg, ebx, esi, edi, ebp
  pushl %\reg
.endr
  xchgl %eax, %esp
  movl %eax, (%ecx)
.irp reg, ebp, edi, esi, ebx
  popl %\reg
.endr
  ret
