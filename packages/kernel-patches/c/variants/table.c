/* One long main over two-dimensional arrays. */
#include "types.h"
#include "user.h"

#define ROWS 64
#define CPU_ITERATIONS 10000000

int arrivalTime[ROWS];
int table[ROWS][10];   /* column 0 holds the number of CPU bursts */
int stats[ROWS][6];    /* pid, creation, start, run, io, end */

int readInt(int fd) {
    char digits[16], ch;
    int used = 0;
    while (read(fd, &ch, 1) == 1) {
        if (ch > ' ' && used < 15) {
            digits[used++] = ch;
        } else if (used > 0) {
            break;
        }
    }
    digits[used] = '\0';
    return atoi(digits);
}

int main(int argc, char **argv) {
    if (argc < 2) {
        printf(1, "Please give the name of an input file.\n");
        exit();
    }
    int fd = open(argv[1], 0);
    if (fd == -1) {
        printf(1, "There is no file called %s.\n", argv[1]);
        exit();
    }

    int numProcs = readInt(fd);
    for (int row = 0; row < numProcs; row++) {
        arrivalTime[row] = readInt(fd);
        table[row][0] = readInt(fd);
        for (int col = 1; col < table[row][0] * 2; col++) {
            table[row][col] = readInt(fd);
        }
    }
    close(fd);

    int sTime = uptime();
    for (int row = 0; row < numProcs; row++) {
        int currentTime = uptime();
        if (arrivalTime[row] > currentTime - sTime) {
            sleep(arrivalTime[row] + sTime - currentTime);
        }
        if (fork() != 0) {
            continue;
        }
        int me = getpid(), counter = 0;
        for (int k = 0; k < table[row][1] * CPU_ITERATIONS; k++) counter++;
        for (int pair = 1; pair < table[row][0]; pair++) {
            for (int k = 0; k < table[row][pair * 2]; k++) {
                printf(1, "child [%d] prints for the [%d] time\n", me, k);
            }
            for (int k = 0; k < table[row][pair * 2 + 1] * CPU_ITERATIONS; k++) counter++;
        }
        exit();
    }

    for (int row = 0; row < numProcs; row++) {
        int *s = stats[row];
        s[0] = wait2(s + 1, s + 2, s + 3, s + 4, s + 5);
    }

    int totalTAT = 0, totalResponse = 0;
    for (int row = 0; row < numProcs; row++) {
        int *s = stats[row];
        int tat = s[5] - s[1];
        totalTAT += tat;
        totalResponse += s[2] - s[1];
        printf(1, "child[%d]: creationTime - %d startTime - %d endTime - %d\n", s[0], s[1], s[2], s[5]);
        printf(1, "\trunTime - %d ioTime - %d waitTime - %d\n", s[3], s[4], tat - (s[3] + s[4]));
        printf(1, "\tturnaround time - %d response time %d\n", tat, s[2] - s[1]);
    }
    printf(1, "Average turnaround time: %d\n", totalTAT / numProcs);
    printf(1, "Average response time: %d\n", totalResponse / numProcs);
    exit();
}
