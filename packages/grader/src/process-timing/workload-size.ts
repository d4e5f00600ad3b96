import type { Workload } from '@xv6-grade/parser';

export function sum(values: number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

/** The length of all CPU bursts together. */
export function burstUnits({ processes }: Workload): number {
  return sum(processes.flatMap((process) => process.cpuBursts));
}
