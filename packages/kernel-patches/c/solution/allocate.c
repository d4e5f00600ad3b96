p->creationTime = ticks;
p->startTime = 0;
p->runTime = 0;
p->ioTime = 0;
p->endTime = 0;
p->hasrun = 0;
