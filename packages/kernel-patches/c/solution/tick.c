// Every CPU has a timer, and charges the process it is running.
if(myproc() && myproc()->state == RUNNING)
  myproc()->runTime++;
