// With one CPU nothing ever spins: to hold a lock is to have interrupts off.
struct spinlock {
  int held;
  int reenable;  // interrupts were on before acquire
};
