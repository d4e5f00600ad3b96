// The input as one tape of numbers, and a report driven by a table of columns.
#include "types.h"
#include "user.h"

enum { CPU_ITERATIONS = 10 * 1000 * 1000 };
enum { CREATED, STARTED, ENDED, RAN, IO, WAITED, TAT, RESPONSE, COLUMNS };

static char *heading[COLUMNS] = {
   "creation time", "start time", "end time", "run time",
   "io time", "wait time", "turnaround time", "response time",
};
static int tape[1 + 64 * 11];
static int column_total[COLUMNS];

static int fill_tape(int source)
{
   char block[200];
   int *cell = tape, inside = 0, size;

   for (size = read(source, block, sizeof block); size > 0; size = read(source, block, sizeof block))
      for (char *b = block; b != block + size; b++)
      {
         uint digit = *b - '0';
         if (digit < 10)
            *cell = *cell * 10 + digit;
         else
            cell += inside;
         inside = digit < 10;
      }
   return close(source);
}

static void spin(int units)
{
   volatile int beads = 0;

   while (units--)
      for (int left = CPU_ITERATIONS; left; left--)
         beads += 1;
}

static void announce(int times)
{
   int nth = 0;

   do
      printf(1, "Child %d prints for the %d time\n", getpid(), ++nth);
   while (nth != times);
}

static void (*const phase[2])(int) = { spin, announce };

static void play(int *from, int *to)
{
   for (int turn = 0; from != to; turn ^= 1)
      phase[turn](*from++);
   exit();
}

static void describe_next_exit(void)
{
   int v[COLUMNS];
   int child = wait2(v + CREATED, v + STARTED, v + RAN, v + IO, v + ENDED);

   v[RESPONSE] = v[STARTED] - v[CREATED];
   v[WAITED] = (v[TAT] = v[ENDED] - v[CREATED]) - v[IO] - v[RAN];
   printf(1, "Child %d:\n", child);
   for (int c = 0; c != COLUMNS; c++)
   {
      column_total[c] += v[c];
      printf(1, "   %s: %d\n", heading[c], v[c]);
   }
}

static void describe_mean(int c)
{
   int tenths = (column_total[c] * 20 + *tape) / (*tape * 2);

   printf(1, "Average %s: %d.%d\n", heading[c], tenths / 10, tenths % 10);
}

static void simulate(void)
{
   int zero = uptime(), *head = tape + 1;

   for (int spawned = 0; spawned != *tape; spawned++)
   {
      int *end = head + 1 + head[1] * 2;
      while (uptime() < zero + *head)
         sleep(1);
      if (fork() == 0)
         play(head + 2, end);
      head = end;
   }
   for (int alive = *tape; alive; alive--)
      describe_next_exit();
   describe_mean(TAT);
   describe_mean(RESPONSE);
}

int main(int argc, char *argv[])
{
   if (argc <= 1)
      printf(2, "%s: an input file is required\n", *argv);
   else if (fill_tape(open(argv[1], 0)) < 0)
      printf(2, "%s: %s could not be read\n", *argv, argv[1]);
   else
      simulate();
   exit();
}
