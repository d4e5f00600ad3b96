// Left from earlier projects.
int
sys_lab1answer(void)
{
  return 42;
}

int
sys_lab2parent(void)
{
  return myproc()->parent->pid;
}

int
sys_lab3size(void)
{
  return myproc()->sz;
}
