#include "types.h"
#include "user.h"
#include "format.h"

static void
putc(int fd, char c)
{
  write(fd, &c, 1);
}

void
printf(int fd, const char *fmt, ...)
{
  __builtin_va_list args;

  __builtin_va_start(args, fmt);
  format(putc, fd, fmt, args);
  __builtin_va_end(args);
}
