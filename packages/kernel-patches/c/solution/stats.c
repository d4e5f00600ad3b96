// Wait for a child process to exit, store its times, and return its pid.
// Return -1, and store nothing, if this process has no children.
// No lock: only this process's own wait() writes its reaped times.
int
getProcessStats(int *creationTime, int *startTime, int *runTime,
                int *ioTime, int *endTime)
{
  struct proc *self = myproc();
  int pid;

  if((pid = wait()) < 0)
    return -1;
  *creationTime = self->reaped.creationTime;
  *startTime = self->reaped.startTime;
  *runTime = self->reaped.runTime;
  *ioTime = self->reaped.ioTime;
  *endTime = self->reaped.endTime;
  return pid;
}

// Add time to the current process's I/O time.
// Return 0 on success, -1 if time is negative.
int
updateIOTime(int time)
{
  if(time < 0)
    return -1;
  myproc()->ioTime += time;
  return 0;
}
