#define T_IRQ0    32  // the vector of the first device interrupt
#define T_SYSCALL 64

#define IRQ_TIMER    0
#define IRQ_COM1     4
#define IRQ_SPURIOUS 7
