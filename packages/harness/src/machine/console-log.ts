const TAIL_BYTES = 4096;

/** The console bytes of one command. Past `keptBytes` only the end is kept. */
export class ConsoleLog {
  private head = '';
  private tail = '';
  length = 0;

  constructor(private readonly keptBytes: number) {}

  add(value: number): void {
    const character = String.fromCharCode(value);
    if (this.length++ < this.keptBytes) this.head += character;
    else this.tail += character;
    if (this.tail.length > 2 * TAIL_BYTES) this.tail = this.tail.slice(-TAIL_BYTES);
  }

  text(): string {
    const leftOut = this.length - this.head.length - this.tail.length;
    return this.head + (leftOut > 0 ? `\n[${leftOut} bytes left out]\n` : '') + this.tail;
  }

  /** The panic that the console ends with, after the trap report that led to it, if any. */
  panicMessage(): string | null {
    const ending = (this.head.slice(-400) + this.tail).slice(-400);
    const panic = /panic:[^\n]*/.exec(ending)?.[0];
    const trap = /unexpected trap \d+/.exec(ending)?.[0];
    return panic === undefined ? null : [trap, panic.trim()].filter(Boolean).join(', ');
  }
}
