#include "types.h"
#include "fcntl.h"
#include "user.h"

int
main(int argc, char **argv)
{
  char bytes[256];
  int fd, n;

  for(int i = 1; i < argc; i++){
    if((fd = open(argv[i], O_RDONLY)) < 0){
      printf(2, "cat: no file %s\n", argv[i]);
      continue;
    }
    while((n = read(fd, bytes, sizeof(bytes))) > 0)
      write(1, bytes, n);
    close(fd);
  }
  exit();
}
