// The file system is a copy of the second IDE disk, read once at boot.
#include "types.h"
#include "defs.h"
#include "fs.h"
#include "memlayout.h"
#include "x86.h"

#define IDE     0x1f0
#define STATUS  (IDE + 7)
#define CONTROL 0x3f6
#define SECTOR  512

#define BUSY    0x80
#define HASDATA 0x08

#define READMULTIPLE 0xc4
#define SETMULTIPLE  0xc6

static struct directory *const disk = P2V(DISKLOAD);

// Runs a command on one chunk of the second disk, and gives the status.
static int
command(int code, uint sector)
{
  outb(IDE + 6, 0xf0);
  outb(IDE + 2, CHUNK / SECTOR);
  for(int i = 0; i < 3; i++)
    outb(IDE + 3 + i, sector >> 8 * i);
  outb(STATUS, code);
  while(inb(STATUS) & BUSY)
    ;
  return inb(STATUS);
}

static void
readchunk(uint offset)
{
  char *to = (char*)disk + offset;
  uint words = CHUNK / 4;

  if(!(command(READMULTIPLE, offset / SECTOR) & HASDATA))
    panic("cannot read the second disk");
  asm volatile("rep insl" : "+D"(to), "+c"(words) : "d"(IDE) : "memory");
}

void
fsinit(void)
{
  outb(CONTROL, 0x02);  // no interrupts from the disk
  command(SETMULTIPLE, 0);
  readchunk(0);
  if(disk->magic != FSMAGIC || disk->disksize > MAXDISK)
    panic("the second disk was not made by mkfs");
  for(uint offset = CHUNK; offset < disk->disksize; offset += CHUNK)
    readchunk(offset);
}

struct direntry*
lookup(char *name)
{
  while(name[0] == '/' || (name[0] == '.' && name[1] == '/'))
    name++;
  for(struct direntry *e = disk->entries; e < disk->entries + disk->count; e++){
    int same = 0;

    while(name[same] && name[same] == e->name[same])
      same++;
    if(same == DIRSIZ || name[same] == e->name[same])
      return e;
  }
  return 0;
}

char*
filedata(struct direntry *entry)
{
  return (char*)disk + entry->offset;
}
