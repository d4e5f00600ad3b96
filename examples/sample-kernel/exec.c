// Loads ELF programs. From address 0 up, a program's memory holds its
// segments, a guard page, one page of stack, and then the heap.
#include "types.h"
#include "defs.h"
#include "param.h"
#include "fs.h"
#include "memlayout.h"
#include "proc.h"
#include "x86.h"

#define ELFMAGIC 0x464c457f
#define LOADABLE 1
#define NOWHERE  0xffffffff  // main's return address: a program must call exit

struct elf {
  uint magic, skipped[5], entry, phoff, shoff, flags;
  ushort ehsize, phentsize, phnum;
};

struct segment {
  uint type, offset, vaddr, paddr, filesz, memsz, flags, align;
};

// Gives the address of the top of the stack, or 0.
static uint
loadsegments(pde_t *pgdir, char *image, uint length)
{
  struct elf *elf = (struct elf*)image;
  struct segment *first, *s;
  uint end = 0;

  if(length < sizeof(*elf) || elf->magic != ELFMAGIC || elf->phoff > length ||
     elf->phnum * sizeof(*s) > length - elf->phoff)
    return 0;
  first = (struct segment*)(image + elf->phoff);
  for(s = first; s < first + elf->phnum; s++){
    if(s->type != LOADABLE)
      continue;
    if(s->vaddr > PHYSTOP || s->memsz > PHYSTOP || s->filesz > s->memsz ||
       s->offset > length || s->filesz > length - s->offset)
      return 0;
    if(s->vaddr + s->memsz > end)
      end = s->vaddr + s->memsz;
  }
  end = PGROUNDUP(end);
  if(resizevm(pgdir, 0, end + 2 * PGSIZE) < 0)
    return 0;
  guardpage(pgdir, end);
  for(s = first; s < first + elf->phnum; s++)
    if(s->type == LOADABLE)
      writevm(pgdir, s->vaddr, image + s->offset, s->filesz);
  return end + 2 * PGSIZE;
}

// Lays out a call of main(argc, argv). Gives the stack pointer, or 0.
static uint
pusharguments(pde_t *pgdir, uint top, char **argv)
{
  struct { uint ret, argc, argv, strings[MAXARG + 1]; } call = { NOWHERE };
  uint sp = top, size;

  for(; argv[call.argc]; call.argc++){
    size = strlen(argv[call.argc]) + 1;
    if(top - sp + size > PGSIZE / 2)
      return 0;
    sp -= size;
    writevm(pgdir, sp, argv[call.argc], size);
    call.strings[call.argc] = sp;
  }
  size = (3 + call.argc + 1) * sizeof(uint);
  sp = (sp - size) & ~3;
  call.argv = sp + 3 * sizeof(uint);
  writevm(pgdir, sp, &call, size);
  return sp;
}

// Gives p a new address space and the registers to start it.
// On failure p is as it was.
int
loadprogram(struct proc *p, char *name, char **argv)
{
  struct direntry *entry = lookup(name);
  pde_t *pgdir;
  uint top, sp;

  if(entry == 0 || (pgdir = newvm()) == 0)
    return -1;
  top = loadsegments(pgdir, filedata(entry), entry->size);
  if(top == 0 || (sp = pusharguments(pgdir, top, argv)) == 0){
    freevm(pgdir);
    return -1;
  }
  *p->tf = (struct trapframe){
    .eip = ((struct elf*)filedata(entry))->entry,
    .cs = UCODE,
    .eflags = FL_IF,
    .esp = sp,
    .ss = UDATA,
  };
  memmove(p->name, entry->name, sizeof(p->name));
  p->sz = top;
  p->pgdir = pgdir;
  return 0;
}

int
exec(char *name, char **argv)
{
  struct proc *p = myproc();
  pde_t *old = p->pgdir;

  if(loadprogram(p, name, argv) < 0)
    return -1;
  switchuvm(p);
  freevm(old);
  return 0;
}
