int IOTime(int time);
int wait2(int *creationTime, int *startTime, int *runTime, int *ioTime, int *endTime);
