#include "types.h"
#include "user.h"

// Reads leading digits only: no sign and no white space.
int
atoi(const char *s)
{
  int value = 0;

  for(; *s >= '0' && *s <= '9'; s++)
    value = 10 * value + (*s - '0');
  return value;
}

// Reads a line, with its newline, from descriptor 0.
char*
gets(char *line, int size)
{
  int n = 0;

  while(n < size - 1 && read(0, &line[n], 1) == 1 && line[n++] != '\n')
    ;
  line[n] = 0;
  return line;
}

void*
memmove(void *to, const void *from, int n)
{
  for(int i = 0; i < n; i++){
    int at = to < from ? i : n - 1 - i;

    ((char*)to)[at] = ((const char*)from)[at];
  }
  return to;
}

void*
memset(void *to, int byte, uint n)
{
  while(n > 0)
    ((char*)to)[--n] = byte;
  return to;
}

char*
strchr(const char *s, char c)
{
  while(*s && *s != c)
    s++;
  return *s ? (char*)s : 0;
}

int
strcmp(const char *a, const char *b)
{
  int i = 0;

  while(a[i] && a[i] == b[i])
    i++;
  return (uchar)a[i] - (uchar)b[i];
}

char*
strcpy(char *to, const char *from)
{
  return memmove(to, from, strlen(from) + 1);
}

uint
strlen(const char *s)
{
  const char *end = s;

  while(*end)
    end++;
  return end - s;
}
