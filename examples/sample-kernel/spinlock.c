#include "types.h"
#include "defs.h"
#include "spinlock.h"
#include "x86.h"

void
acquire(struct spinlock *lk)
{
  uint flags;

  asm volatile("pushfl; popl %0" : "=r"(flags));
  cli();
  if(lk->held)
    panic("acquire: lock already held");
  lk->held = 1;
  lk->reenable = flags & FL_IF;
}

// Locks are released in the reverse of the order they were acquired in.
void
release(struct spinlock *lk)
{
  if(!lk->held)
    panic("release: lock not held");
  lk->held = 0;
  if(lk->reenable)
    sti();
}
