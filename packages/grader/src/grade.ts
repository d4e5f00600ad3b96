import { basename, resolve } from 'node:path';
import type { RunChart } from './chart.ts';
import { defaultConfig } from './config.ts';
import { failedEvidence, type Evidence } from './evidence.ts';
import type { GradeOptions } from './options.ts';
import { chartsOf, collect } from './process-timing/index.ts';
import type { Result } from './result.ts';
import { scoreEvidence } from './score.ts';
import { withWorkbench } from './workbench.ts';

export interface Grading {
  result: Result;
  evidence: Evidence;
}

/** Grades one zip or folder. Every failure becomes a status; only an abort is thrown. */
export async function gradeSubmission(path: string, options: GradeOptions = {}): Promise<Grading> {
  const { config = defaultConfig, name = basename(resolve(path)) } = options;
  try {
    const evidence = await withWorkbench(path, options, async (workbench): Promise<Evidence> => {
      const observed = await collect(workbench);
      workbench.begin('score');
      const { kind, toolchain } = workbench.sandbox;
      return {
        formatVersion: 1,
        submission: name,
        seed: String(config.seed),
        status: 'graded',
        environment: { sandbox: kind, gcc: toolchain.gccVersion, qemu: toolchain.qemuVersion },
        notes: workbench.notes,
        observed,
      };
    });
    return { result: scoreEvidence(evidence, config), evidence };
  } catch (error) {
    options.signal?.throwIfAborted();
    const evidence = failedEvidence(name, error, config);
    return { result: scoreEvidence(evidence, config), evidence };
  }
}

export function chartRuns(evidence: Evidence): RunChart[] {
  return evidence.status === 'graded' ? chartsOf(evidence.observed) : [];
}
