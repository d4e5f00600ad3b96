myproc()->reaped.creationTime = p->creationTime;
myproc()->reaped.startTime = p->startTime;
myproc()->reaped.runTime = p->runTime;
myproc()->reaped.ioTime = p->ioTime;
myproc()->reaped.endTime = p->endTime;
