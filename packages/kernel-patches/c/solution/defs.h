int             getProcessStats(int*, int*, int*, int*, int*);
int             updateIOTime(int);
