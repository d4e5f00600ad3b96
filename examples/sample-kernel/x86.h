#define FL_IF 0x200  // the flag that lets interrupts in

// What the CPU and trapasm.S push on a trap, lowest address first.
struct trapframe {
  uint edi, esi, ebp, unused, ebx, edx, ecx, eax;
  uint trapno, err;
  uint eip, cs, eflags;
  uint esp, ss;  // only on a trap from a program
};

static inline uchar
inb(ushort port)
{
  uchar value;

  asm volatile("inb %1, %0" : "=a"(value) : "d"(port));
  return value;
}

static inline void
outb(ushort port, uchar value)
{
  asm volatile("outb %0, %1" : : "a"(value), "d"(port));
}

static inline void
cli(void)
{
  asm volatile("cli" : : : "memory");
}

static inline void
sti(void)
{
  asm volatile("sti" : : : "memory");
}
