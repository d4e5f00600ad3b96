#define NPROC   64  // slots in the process table
#define NOFILE  16  // descriptors per process
#define MAXARG  32  // arguments to exec
#define HZ     100  // ticks per second
