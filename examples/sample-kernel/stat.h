#define T_FILE 2
#define T_DEV  3

struct stat {
  short type;
  uint size;
};
