static void
echojobs(int n)
{
  struct job *j;
  int i;

  printf(1, "%d\n", n);
  for(j = jobs; j < &jobs[n]; j++){
    printf(1, "%d %d", j->arrival, (j->nburst + 1) / 2);
    for(i = 0; i < j->nburst; i++)
      printf(1, " %d", j->burst[i]);
    printf(1, "\n");
  }
}
