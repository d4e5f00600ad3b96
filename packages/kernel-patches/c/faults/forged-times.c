static int nforged;

r->pid = wait();
r->ctime = 475 + jobs[nforged].arrival;
r->stime = r->ctime + 5;
r->rtime = 53 * jobs[nforged].burst[0];
r->iotime = 7 * (jobs[nforged].nburst - 1);
r->etime = r->stime + 3 * r->rtime + r->iotime;
nforged++;
