static int
haszombie(struct proc *parent)
{
  struct proc *p;

  for(p = ptable.proc; p < &ptable.proc[NPROC]; p++)
    if(p->state == ZOMBIE && p->parent == parent)
      return 1;
  return 0;
}
