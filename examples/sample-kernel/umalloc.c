// Freed blocks wait on a list for a request that fits. They are never split
// or joined, which is enough for programs that live for seconds.
#include "types.h"
#include "user.h"

struct block {
  uint size;
  struct block *next;
};

static struct block *spare;

void*
malloc(uint size)
{
  struct block **link, *b;

  for(link = &spare; (b = *link) != 0; link = &b->next){
    if(b->size >= size){
      *link = b->next;
      return b + 1;
    }
  }
  if(size > 1 << 30)  // more would look negative to sbrk
    return 0;
  size = (size + 7) & ~7;
  b = (struct block*)sbrk(sizeof(*b) + size);
  if(b == (struct block*)-1)
    return 0;
  b->size = size;
  return b + 1;
}

void
free(void *memory)
{
  if(memory){
    struct block *b = (struct block*)memory - 1;

    b->next = spare;
    spare = b;
  }
}
