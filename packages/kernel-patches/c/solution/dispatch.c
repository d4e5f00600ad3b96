if(!p->hasrun){
  p->hasrun = 1;
  p->startTime = ticks;
}
printqueue(p);
