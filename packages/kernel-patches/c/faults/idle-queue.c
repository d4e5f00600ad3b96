// Once a tick, when nothing is RUNNABLE.
static void
printidle(void)
{
  static uint printed;

  if(ticks != printed && ncontenders(0) == 0){
    printed = ticks;
    cprintf("Head |--| Tail. Running Process: None\n");
  }
}
