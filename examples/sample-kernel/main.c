#include "types.h"
#include "defs.h"

int
main(void)
{
  consoleinit();
  trapinit();
  vminit();
  fsinit();
  userinit();
  cprintf("sample kernel: ready\n");
  // Last, so that the host's disk speed has no bearing on the tick count.
  timerinit();
  scheduler();
}
