// The array is larger than the stack, which is one page.
static void
readahead(void)
{
  char text[6000];

  memset(text, 0, sizeof(text));
}
