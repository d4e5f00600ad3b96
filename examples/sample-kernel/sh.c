// Runs one program per line, with its arguments, and waits for it.
#include "types.h"
#include "param.h"
#include "user.h"

// Cuts line into words in place, and gives their number.
static int
split(char *line, char **words)
{
  int n = 0;

  for(char *at = line; *at; at++){
    if(strchr(" \t\n", *at))
      *at = 0;
    else if((at == line || at[-1] == 0) && n < MAXARG)
      words[n++] = at;
  }
  words[n] = 0;
  return n;
}

int
main(void)
{
  char line[128], *words[MAXARG + 1];
  int child;

  for(;;){
    printf(2, "$ ");
    if(split(gets(line, sizeof(line)), words) == 0)
      continue;
    if((child = fork()) == 0){
      exec(words[0], words);
      printf(2, "exec %s failed\n", words[0]);
      exit();
    }
    if(child < 0)
      printf(2, "sh: no room for another process\n");
    else
      wait();
  }
}
