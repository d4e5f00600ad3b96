#ifndef PRINTQUEUE
#define PRINTQUEUE 1
#endif

// Count the processes that want the CPU, chosen among them.
static int
ncontenders(struct proc *chosen)
{
  struct proc *p;
  int n;

  n = 0;
  for(p = ptable.proc; p < &ptable.proc[NPROC]; p++)
    if(p == chosen || p->state == RUNNABLE)
      n++;
  return n;
}

// Print the RUNNABLE processes in the order that the scheduler
// will reach them, starting at the one it has chosen.
// Called with the process table locked, before and after a dispatch.
static void
printqueue(struct proc *chosen)
{
  struct proc *p;

  if(!PRINTQUEUE || ncontenders(chosen) < 2)
    return;

  cprintf("Head |-");
  for(p = chosen; p < &ptable.proc[NPROC]; p++)
    if(p->state == RUNNABLE)
      cprintf("-%d", p->pid);
  for(p = ptable.proc; p < chosen; p++)
    if(p->state == RUNNABLE)
      cprintf("-%d", p->pid);
  cprintf("--| Tail. ");
  if(chosen->state == RUNNING)
    cprintf("Running process: %d\n", chosen->pid);
  else
    cprintf("Running Process: None\n");
}
