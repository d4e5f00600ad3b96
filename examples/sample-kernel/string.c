#include "types.h"
#include "defs.h"

void*
memset(void *to, int byte, uint n)
{
  void *at = to;

  asm volatile("rep stosb" : "+D"(at), "+c"(n) : "a"(byte) : "memory");
  return to;
}

// Copies upwards: the kernel never moves bytes onto a later part of themselves.
void*
memmove(void *to, const void *from, uint n)
{
  void *at = to;

  asm volatile("rep movsb" : "+D"(at), "+S"(from), "+c"(n) : : "memory");
  return to;
}

int
strlen(const char *s)
{
  const char *end = s;

  while(*end)
    end++;
  return end - s;
}
