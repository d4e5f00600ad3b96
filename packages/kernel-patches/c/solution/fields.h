int creationTime;            // Tick at which it was allocated
int startTime;               // Tick at which it first ran
int runTime;                 // Ticks spent running
int ioTime;                  // Ticks reported through IOTime
int endTime;                 // Tick at which it exited
int hasrun;                  // If non-zero, startTime is set
struct {
  int creationTime, startTime, runTime, ioTime, endTime;
} reaped;                    // Times of the child last waited for
