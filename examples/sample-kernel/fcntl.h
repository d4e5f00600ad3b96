// The disk is read-only, so open fails for all but O_RDONLY.
#define O_RDONLY 0x000
#define O_WRONLY 0x001
#define O_RDWR   0x002
#define O_CREATE 0x200
