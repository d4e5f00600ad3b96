// Scheduler benchmark: fork the processes that a file describes,
// and report how the scheduler treated each of them.
//
// The file holds the number of processes, then a line for each:
//   arrival ncpu cpu [io cpu]...

#include "types.h"
#include "user.h"

#define CPU_ITERATIONS 10000000  // increments per unit of a CPU burst
#define MAXCHILD   61            // NPROC, less init, sh and ourselves
#define MAXCPU      5            // CPU bursts per process
#define MAXLENGTH  20            // units per burst
#define MAXARRIVAL 100000000     // ticks; ten times this fits an int
#define EOF        (-1)

struct job {
  int arrival;                // Ticks after the start of the run
  int nburst;                 // CPU and I/O bursts together
  int burst[2*MAXCPU - 1];    // Lengths: CPU, I/O, CPU, ...
};

struct result {
  int pid;
  int ctime, stime, rtime, iotime, etime;
};

struct input {
  char *path;
  int fd;
  int line;
  int c;                      // Next character, or EOF
};

// Too big for the one-page stack.
static struct job jobs[MAXCHILD];
static struct result results[MAXCHILD];

static void
advance(struct input *in)
{
  uchar c;
  int n;

  if(in->c == '\n')
    in->line++;
  if((n = read(in->fd, &c, 1)) < 0){
    printf(2, "benchmark: cannot read %s\n", in->path);
    exit();
  }
  in->c = n == 1 ? c : EOF;
}

static int
blank(int c)
{
  return c == ' ' || c == '\t' || c == '\r';
}

static int
endofline(int c)
{
  return c == '\n' || c == EOF;
}

// Read the next number on this line, which must lie in min..max.
static int
number(struct input *in, char *what, int min, int max)
{
  int n, ndigit;

  while(blank(in->c))
    advance(in);
  n = 0;
  for(ndigit = 0; in->c >= '0' && in->c <= '9' && n <= max; ndigit++){
    n = n*10 + in->c - '0';
    advance(in);
  }
  if(ndigit == 0 || n < min || n > max || !(blank(in->c) || endofline(in->c))){
    printf(2, "benchmark: %s line %d: expected %s from %d to %d\n",
           in->path, in->line, what, min, max);
    exit();
  }
  return n;
}

static void
skipspace(struct input *in)
{
  while(blank(in->c) || in->c == '\n')
    advance(in);
}

// Move to the next line that holds anything. This one must be used up.
static void
nextline(struct input *in)
{
  while(blank(in->c))
    advance(in);
  if(!endofline(in->c)){
    printf(2, "benchmark: %s line %d: expected the end of the line\n",
           in->path, in->line);
    exit();
  }
  skipspace(in);
}

// Fill jobs[] from the file and return how many there are.
// Does not return if the file is unreadable or malformed.
static int
readjobs(char *path)
{
  struct input in;
  struct job *j;
  int i, n, earliest;

  if((in.fd = open(path, 0)) < 0){
    printf(2, "benchmark: cannot open %s\n", path);
    exit();
  }
  in.path = path;
  in.line = 1;
  in.c = ' ';
  skipspace(&in);
  n = number(&in, "a process count", 1, MAXCHILD);
  nextline(&in);

  earliest = 0;
  for(j = jobs; j < &jobs[n]; j++){
    j->arrival = number(&in, "an arrival time", earliest, MAXARRIVAL);
    j->nburst = 2*number(&in, "a CPU burst count", 1, MAXCPU) - 1;
    for(i = 0; i < j->nburst; i++)
      j->burst[i] = number(&in, "a burst length", 1, MAXLENGTH);
    nextline(&in);
    earliest = j->arrival;
  }
  if(in.c != EOF){
    printf(2, "benchmark: %s line %d: expected the end of the file\n",
           path, in.line);
    exit();
  }
  close(in.fd);
  return n;
}

// The counter is on the stack: QEMU is slow to write
// a global that shares its page with code.
static void
cpuburst(int length)
{
  int i, counter;

  counter = 0;
  for(i = 0; i < length * CPU_ITERATIONS; i++)
    counter++;
}

static void
ioburst(int pid, int length)
{
  int i;

  for(i = 1; i <= length; i++)
    printf(1, "child %d prints for the %d time\n", pid, i);
}

// The life of a child.  Does not return.
static void
runjob(struct job *j)
{
  int i, pid;

  pid = getpid();
  for(i = 0; i < j->nburst; i++){
    if(i % 2 == 0)
      cpuburst(j->burst[i]);
    else
      ioburst(pid, j->burst[i]);
  }
  exit();
}

// Fork each of n jobs at its arrival time.
// Return how many were forked.
static int
launch(int n)
{
  int i, pid, start, early;

  start = uptime();
  for(i = 0; i < n; i++){
    early = jobs[i].arrival - (uptime() - start);
    if(early > 0)
      sleep(early);
    if((pid = fork()) < 0){
      printf(2, "benchmark: fork failed after %d of %d children\n", i, n);
      break;
    }
    if(pid == 0)
      runjob(&jobs[i]);
  }
  return i;
}

// Wait for the next child to exit, and keep its times in r.
static void
collect(struct result *r)
{
  r->pid = wait2(&r->ctime, &r->stime, &r->rtime, &r->iotime, &r->etime);
}

static int
turnaround(struct result *r)
{
  return r->etime - r->ctime;
}

static int
response(struct result *r)
{
  return r->stime - r->ctime;
}

// Can be negative: a tick inside write() is both run time and I/O time.
static int
waittime(struct result *r)
{
  return r->etime - r->ctime - r->rtime - r->iotime;
}

static void
printresult(struct result *r)
{
  printf(1, "child %d: ctime - %d - stime - %d - etime - %d\n",
         r->pid, r->ctime, r->stime, r->etime);
  printf(1, "        iotime - %d - rtime - %d - wtime - %d\n",
         r->iotime, r->rtime, waittime(r));
  printf(1, "        turnaround time - %d - response time - %d\n",
         turnaround(r), response(r));
}

static void
printaverages(int n)
{
  int i, tatsum, responsesum;

  tatsum = responsesum = 0;
  for(i = 0; i < n; i++){
    tatsum += turnaround(&results[i]);
    responsesum += response(&results[i]);
  }
  printf(1, "Avg TAT: %d\n", tatsum / n);
  printf(1, "Avg Response: %d\n", responsesum / n);
}

int
main(int argc, char *argv[])
{
  int i, n;

  if(argc != 2){
    printf(2, "usage: benchmark file\n");
    exit();
  }
  n = launch(readjobs(argv[1]));

  // Print nothing until the last child is done, so
  // that the report does not disturb what it measures.
  for(i = 0; i < n; i++)
    collect(&results[i]);
  for(i = 0; i < n; i++)
    printresult(&results[i]);
  if(n > 0)
    printaverages(n);
  exit();
}
