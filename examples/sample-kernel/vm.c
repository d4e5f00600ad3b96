// Pages and address spaces.
#include "types.h"
#include "defs.h"
#include "param.h"
#include "memlayout.h"
#include "proc.h"
#include "spinlock.h"

#define FRAME(entry) P2V((entry) & ~(PGSIZE - 1))
#define USERTABLES (KERNBASE / BIGPAGE)

extern pde_t kpgdir[];

static struct spinlock pagelock;
static uint untouched = PAGESTART;  // no page from here up has been handed out
static void *returned;              // freed pages, each pointing to the next

// Gives a page of zeros, or 0.
void*
kalloc(void)
{
  void *page = 0;

  acquire(&pagelock);
  if(returned){
    page = returned;
    returned = *(void**)page;
  } else if(untouched < PHYSTOP){
    page = P2V(untouched);
    untouched += PGSIZE;
  }
  release(&pagelock);
  return page ? memset(page, 0, PGSIZE) : 0;
}

void
kfree(void *page)
{
  acquire(&pagelock);
  *(void**)page = returned;
  returned = page;
  release(&pagelock);
}

// Drops the mapping at 0 that entry.S needed.
void
vminit(void)
{
  kpgdir[0] = 0;
  switchkvm();
}

void
switchkvm(void)
{
  asm volatile("movl %0, %%cr3" : : "r"(V2P(kpgdir)) : "memory");
}

void
switchuvm(struct proc *p)
{
  settrapstack(p->kstack + PGSIZE);
  asm volatile("movl %0, %%cr3" : : "r"(V2P(p->pgdir)) : "memory");
}

// An address space with the kernel in it and nothing else, or 0.
pde_t*
newvm(void)
{
  pde_t *pgdir = kalloc();

  if(pgdir)
    memmove(pgdir + USERTABLES, kpgdir + USERTABLES, PHYSTOP / BIGPAGE * sizeof(pde_t));
  return pgdir;
}

// The entry for addr, whose page table must exist.
static uint*
pte(pde_t *pgdir, uint addr)
{
  return (uint*)FRAME(pgdir[addr / BIGPAGE]) + addr % BIGPAGE / PGSIZE;
}

// Points an empty directory or table entry at a new page.
static int
fill(uint *entry)
{
  void *page;

  if(*entry == 0 && (page = kalloc()) != 0)
    *entry = V2P(page) | PTE_P | PTE_W | PTE_U;
  return *entry != 0;
}

// Grows or shrinks a program's memory. On failure it keeps its size.
int
resizevm(pde_t *pgdir, uint from, uint to)
{
  uint addr;

  if(to > PHYSTOP)
    return -1;
  for(addr = PGROUNDUP(from); addr < to; addr += PGSIZE){
    if(!fill(&pgdir[addr / BIGPAGE]) || !fill(pte(pgdir, addr))){
      resizevm(pgdir, addr, from);
      return -1;
    }
  }
  for(addr = PGROUNDUP(to); addr < from; addr += PGSIZE){
    kfree(FRAME(*pte(pgdir, addr)));
    *pte(pgdir, addr) = 0;
  }
  return 0;
}

// Makes the program fault when it touches the page at addr.
void
guardpage(pde_t *pgdir, uint addr)
{
  *pte(pgdir, addr) &= ~PTE_U;
}

// Copies into an address space that need not be the loaded one.
void
writevm(pde_t *pgdir, uint addr, void *from, uint n)
{
  while(n > 0){
    uint room = PGSIZE - addr % PGSIZE;
    uint step = n < room ? n : room;

    memmove(FRAME(*pte(pgdir, addr)) + addr % PGSIZE, from, step);
    addr += step;
    from += step;
    n -= step;
  }
}

pde_t*
copyvm(pde_t *original, uint size)
{
  pde_t *copy = newvm();

  if(copy == 0)
    return 0;
  if(resizevm(copy, 0, size) < 0){
    freevm(copy);
    return 0;
  }
  for(uint addr = 0; addr < size; addr += PGSIZE){
    writevm(copy, addr, FRAME(*pte(original, addr)), PGSIZE);
    if(!(*pte(original, addr) & PTE_U))
      guardpage(copy, addr);
  }
  return copy;
}

// Memory has no holes, so the first empty entry ends each level.
void
freevm(pde_t *pgdir)
{
  for(int t = 0; t < USERTABLES && pgdir[t]; t++){
    uint *table = FRAME(pgdir[t]);

    for(int i = 0; i < BIGPAGE / PGSIZE && table[i]; i++)
      kfree(FRAME(table[i]));
    kfree(table);
  }
  kfree(pgdir);
}
