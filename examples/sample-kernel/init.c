// The first process. It keeps a shell running and reaps orphans.
#include "types.h"
#include "user.h"

int
main(void)
{
  char *argv[] = { "sh", 0 };
  int shell = -1;

  for(;;){
    if(shell < 0 && (shell = fork()) == 0){
      exec("sh", argv);
      printf(2, "init: cannot run sh\n");
      sleep(100);
      exit();
    }
    if(wait() == shell)
      shell = -1;
  }
}
