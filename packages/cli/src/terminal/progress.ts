import { printable } from '@xv6-grade/parser';

const CLEAR_LINE = '\r\x1b[K';

/** Talks to the user on standard error, which keeps standard output for the answer. */
export class Progress {
  private readonly stream = process.stderr;
  private showing = false;

  /** What is going on now. On a terminal the next message replaces it. */
  step(message: string): void {
    if (!this.stream.isTTY || process.env.TERM === 'dumb') return this.say(message);
    const line = printable(message).replace(/\s+/g, ' ');
    this.stream.write(CLEAR_LINE + line.slice(0, (this.stream.columns || 80) - 1));
    this.showing = true;
  }

  /** A line that stays. */
  say(message: string): void {
    this.clear();
    this.stream.write(`${printable(message)}\n`);
  }

  clear(): void {
    if (this.showing) this.stream.write(CLEAR_LINE);
    this.showing = false;
  }
}
