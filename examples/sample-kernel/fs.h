// The disk: one directory, then the files' bytes. Shared with mkfs.

#define FSMAGIC  0x4b534944
#define DIRSIZ   14        // characters of a name that count
#define MAXFILES 128
#define CHUNK    8192      // the disk is a whole number of these
#define MAXDISK  0x300000  // the room between DISKLOAD and PAGESTART

struct direntry {
  char name[16];
  unsigned offset;
  unsigned size;
};

struct directory {
  unsigned magic;
  unsigned disksize;
  unsigned count;
  struct direntry entries[MAXFILES];
};
