import { backAtPrompt } from '@xv6-grade/harness';
import pLimit from 'p-limit';
import { withSession, type Session } from '../../session.ts';
import type { Workbench } from '../../workbench.ts';
import type { Observed } from '../observed.ts';
import { planFor } from '../plan.ts';
import { buildForGrading, plannedInputs } from './build.ts';
import { SHIFT } from './clocks.ts';
import { Script } from './script.ts';
import { readSourceFacts } from './source-facts.ts';

/** Builds and boots a tree and types every command. It judges nothing. */
export async function collect(workbench: Workbench): Promise<Observed> {
  const plan = planFor(String(workbench.config.seed));
  const sources = await readSourceFacts(workbench.tree);
  const { record, images } = await buildForGrading(workbench, sources, plan, plannedInputs(plan));
  const observed: Observed = { plan, sources, build: record, boot: null, steps: {} };
  if (!images) return observed;

  workbench.begin('run');
  const script = new Script(observed, workbench.config.limits.commandTicks);
  const boot = (shift: number, use: (session: Session) => Promise<void>): Promise<void> =>
    withSession(workbench.machine(images, record.stubs, shift), use);
  const oneEachCore = pLimit(workbench.cores);

  // Both are awaited even when one fails, so that no QEMU outlives this function.
  const outcomes = await Promise.allSettled([
    oneEachCore(() => boot(SHIFT.probe, (session) => script.probeKernel(session))),
    oneEachCore(async () => {
      if (!script.hasBenchmark || (observed.boot && !backAtPrompt(observed.boot))) return;
      await boot(SHIFT.benchmark, (session) => script.runBenchmark(session));
      if (script.needsMagnifying()) await boot(SHIFT.magnified, (s) => script.magnify(s));
    }),
  ]);
  for (const outcome of outcomes) if (outcome.status === 'rejected') throw outcome.reason;
  return observed;
}
