import { SYSTEM_CALL_VECTOR, type GuestEvent } from '../witness/events.ts';

/** The log items that give every event below. */
export const LOG_ITEMS = [
  'int',
  'mmu',
  'cpu_reset',
  'trace:serial_write',
  'trace:ide_exec_cmd',
  'trace:ioapic_set_irq',
].join(',');

export const EXIT_MARKER = 'emulator-exit';

export type TraceEvent =
  | GuestEvent
  /** The interval timer fired. It does so on virtual time even while interrupts are off. */
  | { kind: 'pulse' }
  | { kind: 'disk'; busy: boolean }
  /** A message from QEMU or the sandbox. */
  | { kind: 'message'; text: string }
  | { kind: 'exit'; code: number };

const INTERRUPT = /^ *\d+: v=([0-9a-f]+) e=[0-9a-f]+ i=(\d) cpl=(\d)/;
const REGISTER_DUMP = /^(?:[A-Z][A-Z0-9 ]{1,5}=|CR\d |CPU Reset|Servicing|SMM:|check_exc|A20 )/;
const SERIAL_WRITE = /serial_write.* addr 0x(\w+) val 0x(\w+)/;
const IRQ_RAISED = /ioapic_set_irq vector: (\d+) level: 1/;
const [PIT_IRQ, DISK_IRQ] = ['0', '14'];
const [DATA_REGISTER, LINE_CONTROL_REGISTER, DIVISOR_LATCH] = [0, 3, 0x80];

/** Turns QEMU's log into events as it streams in. Guest bytes appear in it only as hex numbers. */
export class TraceReader {
  private rest = '';
  private call: { number: number; registers: number[] } | null = null;
  private settingDivisor = false;

  constructor(private readonly emit: (event: TraceEvent) => void) {}

  read(chunk: string): void {
    const lines = (this.rest + chunk).split('\n');
    this.rest = lines.pop() ?? '';
    for (const line of lines) this.readLine(line);
  }

  private readLine(line: string): void {
    if (this.call && line.startsWith('EAX=')) {
      this.call.number = register(line, 0);
      this.call.registers.push(register(line, 1), register(line, 2), register(line, 3));
    } else if (this.call && line.startsWith('ESI=')) {
      this.call.registers.push(register(line, 0), register(line, 1));
      this.emit({ kind: 'call', ...this.call });
      this.call = null;
    } else if (line.startsWith('CR3 update: CR3=')) {
      this.emit({ kind: 'directory', address: parseInt(line.slice(16), 16) });
    } else if (!REGISTER_DUMP.test(line)) {
      this.readEvent(line);
    }
  }

  private readEvent(line: string): void {
    let match: RegExpExecArray | null;
    if ((match = INTERRUPT.exec(line))) {
      const vector = parseInt(match[1] ?? '', 16);
      const software = match[2] === '1';
      if (software && vector === SYSTEM_CALL_VECTOR) this.call = { number: 0, registers: [] };
      else if (!software) this.emit({ kind: 'interrupt', vector, user: match[3] === '3' });
    } else if ((match = SERIAL_WRITE.exec(line))) {
      this.readSerial(parseInt(match[1] ?? '', 16), parseInt(match[2] ?? '', 16));
    } else if (line.includes('ioapic_set_irq')) {
      const irq = IRQ_RAISED.exec(line)?.[1];
      if (irq === PIT_IRQ) this.emit({ kind: 'pulse' });
      else if (irq === DISK_IRQ) this.emit({ kind: 'disk', busy: false });
    } else if (line.includes('ide_exec_cmd IDE')) {
      this.emit({ kind: 'disk', busy: true });
    } else if (line.startsWith(EXIT_MARKER)) {
      this.emit({ kind: 'exit', code: parseInt(line.slice(EXIT_MARKER.length), 10) });
    } else if (line.trim()) {
      this.emit({ kind: 'message', text: line.trim() });
    }
  }

  private readSerial(address: number, value: number): void {
    if (address === LINE_CONTROL_REGISTER) this.settingDivisor = (value & DIVISOR_LATCH) !== 0;
    if (address === DATA_REGISTER && !this.settingDivisor) this.emit({ kind: 'byte', value });
  }
}

/** The signed value in a column of a line like `EAX=00000007 EBX=00000000`. */
function register(line: string, column: number): number {
  return parseInt(line.slice(column * 13 + 4, column * 13 + 12), 16) | 0;
}
