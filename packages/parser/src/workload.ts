import { z } from 'zod';
import { plainText } from './terminal.ts';

/** The process table has 64 slots; init, the shell and the parent hold three. */
const MAX_PROCESSES = 61;
const MAX_CPU_BURSTS = 5;
const MAX_BURST = 20;
/** The guest reads arrival times into an int. */
const MAX_ARRIVAL = 2 ** 31 - 1;
const QUOTED_CHARACTERS = 24;

function between(what: string, min: number, max: number): z.ZodInt {
  return z
    .int({ error: (issue) => `${what} must be from ${min} to ${max}, not ${String(issue.input)}` })
    .min(min)
    .max(max);
}

const burstSchema = between('a burst length', 1, MAX_BURST);

const processSchema = z
  .object({
    arrival: between('the arrival time', 0, MAX_ARRIVAL),
    cpuBursts: z.array(burstSchema).min(1).max(MAX_CPU_BURSTS),
    ioBursts: z.array(burstSchema),
  })
  .refine(
    ({ cpuBursts, ioBursts }) => ioBursts.length === cpuBursts.length - 1,
    'there must be one I/O burst between each two CPU bursts',
  );
type Process = z.infer<typeof processSchema>;

export const workloadSchema = z.object({
  processes: z
    .array(processSchema)
    .min(1)
    .max(MAX_PROCESSES)
    .refine((list) => firstEarlyArrival(list) < 0, 'processes must be in order of arrival'),
});
export type Workload = z.infer<typeof workloadSchema>;

export class WorkloadError extends Error {
  override name = 'WorkloadError';

  constructor(
    readonly line: number,
    cause: string,
  ) {
    super(`line ${line}: ${cause}`);
  }
}

interface Row {
  line: number;
  words: string[];
}

/** Reads benchmark's input file. Throws a WorkloadError that names the line and the cause. */
export function parseWorkload(text: string): Workload {
  const [first, ...rows] = readRows(text);
  if (!first) throw new WorkloadError(1, 'the file is empty; it needs the number of processes');
  const [declared, ...extra] = readNumbers(first);
  if (extra.length > 0) {
    throw new WorkloadError(first.line, 'the number of processes must stand alone on its line');
  }
  const count = checked(between('the number of processes', 1, MAX_PROCESSES), declared, first);

  const processes = rows.slice(0, count + 1).map(readProcess);
  if (rows.length !== count) {
    const cause = `the number of processes is given as ${count}, but the file describes ${rows.length}`;
    throw new WorkloadError((rows[count] ?? first).line, cause);
  }
  const early = rows[firstEarlyArrival(processes)];
  if (early) {
    const cause = `arrival ${early.words[0]} is earlier than the one above; processes must be in order of arrival`;
    throw new WorkloadError(early.line, cause);
  }
  return { processes };
}

export function formatWorkload({ processes }: Workload): string {
  const rows = processes.map(({ arrival, cpuBursts, ioBursts }) => {
    const bursts = cpuBursts.flatMap((cpu, index) => [cpu, ...ioBursts.slice(index, index + 1)]);
    return [arrival, cpuBursts.length, ...bursts].join(' ');
  });
  return `${[processes.length, ...rows].join('\n')}\n`;
}

function readRows(text: string): Row[] {
  return plainText(text)
    .split('\n')
    .flatMap((content, index) => {
      const words = content.match(/\S+/g);
      return words ? [{ line: index + 1, words }] : [];
    });
}

function readNumbers({ line, words }: Row): number[] {
  return words.map((word) => {
    if (/^-?\d{1,15}$/.test(word)) return Number(word);
    const quoted = JSON.stringify(word.slice(0, QUOTED_CHARACTERS));
    throw new WorkloadError(line, `${quoted} is not a whole number of a usable size`);
  });
}

function readProcess(row: Row): Process {
  const [arrival, declared, ...bursts] = readNumbers(row);
  if (declared === undefined) {
    throw new WorkloadError(row.line, 'the number of CPU bursts is missing after the arrival time');
  }
  const needed =
    2 * checked(between('the number of CPU bursts', 1, MAX_CPU_BURSTS), declared, row) - 1;
  if (bursts.length !== needed) {
    const cause = `a CPU burst count of ${declared} calls for ${needed} burst lengths, but the line has ${bursts.length}`;
    throw new WorkloadError(row.line, cause);
  }
  const cpuBursts = bursts.filter((_, index) => index % 2 === 0);
  const ioBursts = bursts.filter((_, index) => index % 2 === 1);
  return checked(processSchema, { arrival, cpuBursts, ioBursts }, row);
}

function checked<T>(schema: z.ZodType<T>, value: unknown, { line }: Row): T {
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  throw new WorkloadError(line, result.error.issues.map((issue) => issue.message).join('; '));
}

function firstEarlyArrival(processes: Process[]): number {
  return processes.findIndex(({ arrival }, at) => arrival < (processes[at - 1]?.arrival ?? 0));
}
