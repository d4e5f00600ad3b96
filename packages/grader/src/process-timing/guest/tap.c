// Linked into the student's benchmark, in front of its calls of open, fork and
// wait2, to show what wait2 handed it.

// Address 0 is writable in xv6. A stray write there must not land in this code.
__asm__(".text\n.fill 256, 1, 0x90");

int read(int, void*, int);
int close(int);
int __real_open(const char*, int);
int __real_fork(void);
int REAL_WAIT2(int*, int*, int*, int*, int*, int*, int*, int*) __attribute__((weak));

// This moves all data off the code's pages. QEMU runs a loop on a global that
// shares a page with code some 40 times slower, in just as many guest ticks.
static int opened __attribute__((aligned(4096), section(".data")));
static int forks, reaped, rehearsal;
static int patience = 150;      // ticks to keep asking a wait2 that does not block

static int
same(const char *a, const char *b)
{
  while(*b && *a == *b)
    a++, b++;
  return *a == *b;
}

// Get the input into the kernel's cache and start on a fresh tick. From there
// on nothing waits for the host, so a run repeats tick for tick.
int
__wrap_open(const char *path, int mode)
{
  static char block[512];
  int fd;

  if(!opened && (fd = __real_open(path, 0)) >= 0){
    opened = 1;
    identify();
    rehearsal = same(path, REHEARSAL_FILE);
    while(read(fd, block, sizeof(block)) > 0)
      ;
    close(fd);
    sleep(1);
  }
  return __real_open(path, mode);
}

// In the rehearsal only the last child runs, so that a long input costs little.
int
__wrap_fork(void)
{
  int pid = __real_fork();

  forks++;
  if(pid == 0){
    identify();
    if(rehearsal && forks < REHEARSAL_CHILDREN)
      exit();
    patience = 0;
  }
  return pid;
}

// In the rehearsal the times are also spread apart. Real ones are often equal
// or 0, and a wrong formula would give the right answer.
int
WRAP_WAIT2(int *a, int *b, int *c, int *d, int *e, int *f, int *g, int *h)
{
  static const int least[] = { 100, 105, 30, 10, 400 };
  static const int spread[] = { 1, 41, 53, 19, 307 };
  static int *where[5], value[5];
  int i, returned;

  while((returned = REAL_WAIT2(a, b, c, d, e, f, g, h)) < 0 && reaped < forks && patience-- > 0)
    sleep(1);
  where[0] = a, where[1] = b, where[2] = c, where[3] = d, where[4] = e;
  reaped++;
  for(i = 0; i < 5; i++){
    value[i] = UNWRITTEN;
    if(i >= WAIT2_ARGUMENTS || returned < 0)
      continue;
    if(rehearsal)
      *where[i] += least[i] + (AMOUNT_LARGE + 7919 * reaped * reaped) % spread[i];
    value[i] = *where[i];
  }
  notewait2(ROLE_BENCHMARK, 0, returned, value);
  return returned;
}
