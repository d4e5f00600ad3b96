// mkfs IMAGE FILE... runs on the host and writes the disk that fs.h describes.
// A leading _ is dropped from a name, so that _cat is run as cat.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "fs.h"

static union {
  struct directory dir;
  char bytes[MAXDISK];
} disk;

static void
fail(const char *name, const char *why)
{
  fprintf(stderr, "mkfs: %s: %s\n", name, why);
  exit(1);
}

int
main(int argc, char **argv)
{
  unsigned used = sizeof(disk.dir);
  FILE *f;

  if(argc < 2)
    fail("usage", "mkfs IMAGE FILE...");
  for(int i = 2; i < argc; i++){
    struct direntry *entry = &disk.dir.entries[disk.dir.count];

    if(disk.dir.count++ == MAXFILES)
      fail(argv[i], "too many files");
    if((f = fopen(argv[i], "rb")) == 0)
      fail(argv[i], "cannot open");
    strncpy(entry->name, argv[i] + (argv[i][0] == '_'), DIRSIZ);
    entry->offset = used;
    entry->size = fread(disk.bytes + used, 1, MAXDISK - used, f);
    if(ferror(f))
      fail(argv[i], "cannot read");
    if(getc(f) != EOF)
      fail(argv[i], "the disk is full");
    fclose(f);
    used += (entry->size + 3) & ~3;
  }

  disk.dir.magic = FSMAGIC;
  disk.dir.disksize = (used + CHUNK - 1) / CHUNK * CHUNK;
  f = fopen(argv[1], "wb");
  if(f == 0 || fwrite(disk.bytes, disk.dir.disksize, 1, f) != 1 || fclose(f) != 0)
    fail(argv[1], "cannot write");
  return 0;
}
