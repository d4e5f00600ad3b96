// Add the argument to the caller's I/O time.
int
sys_IOTime(void)
{
  int time;

  if(argint(0, &time) < 0)
    return -1;
  return updateIOTime(time);
}

// Like wait, but also return the child's times by reference.
int
sys_wait2(void)
{
  int *t[5];
  int i;

  for(i = 0; i < 5; i++)
    if(argptr(i, (void*)&t[i], sizeof(int)) < 0)
      return -1;
  return getProcessStats(t[0], t[1], t[2], t[3], t[4]);
}
