// Leave something on the stack, as any earlier call may.
static void
dirtystack(void)
{
  char junk[256];

  memset(junk, 1, sizeof(junk));
}
