import type { CommandLimits } from '@xv6-grade/harness';
import type { Workload } from '@xv6-grade/parser';
import type { Session } from '../../session.ts';
import { inputFile } from '../guest/programs.ts';
import { PROBE } from '../guest/protocol.ts';
import type { Observed, Step } from '../observed.ts';
import type { Plan, WorkloadName } from '../plan.ts';
import { burstUnits } from '../workload-size.ts';
import { MEASURABLE_UNIT_TICKS, SHIFT } from './clocks.ts';

/** Filling the process table, the longest that a probe does, takes about 250 ticks. */
const PROBE_LIMITS: CommandLimits = { ticks: 600, idleTicks: 20, outputKilobytes: 16 };
const MISUSE_LIMITS: CommandLimits = { ticks: 60, idleTicks: 20, outputKilobytes: 16 };
/** A burst unit at the handout's constant takes up to this many ticks at shift 0. */
const USUAL_UNIT_TICKS = 12;

/** The commands of each boot, in order, with their limits. */
export class Script {
  readonly hasBenchmark: boolean;
  private readonly plan: Plan;

  constructor(
    private readonly observed: Observed,
    private readonly commandTicks: number,
  ) {
    this.hasBenchmark = observed.build.programs.benchmark === null;
    this.plan = observed.plan;
  }

  async probeKernel(session: Session): Promise<void> {
    await session.ready();
    this.observed.boot = session.boot;
    const hasProbe = this.observed.build.programs[PROBE] === null;
    const probe = async (step: Step): Promise<void> => {
      if (hasProbe) await this.type(session, step, `${PROBE} ${step}`, PROBE_LIMITS);
    };
    const hasWait2 = this.observed.sources.wait2Name !== null;

    await probe('times');
    if (hasWait2) await probe('reuse');
    await probe('putc');
    if (this.hasBenchmark) {
      await this.type(session, 'noArgument', 'benchmark', MISUSE_LIMITS);
      await this.type(session, 'missingFile', 'benchmark nosuch.txt', MISUSE_LIMITS);
      await this.benchmark(session, 'rehearsal', this.commandTicks);
    }
    // Last, because a wait2 that leaks leaves the table full.
    if (hasWait2) await probe('slots');
  }

  async runBenchmark(session: Session): Promise<void> {
    await this.benchmark(session, 'single', this.commandTicks);
    // Now that the unit is known, a stuck run need not take the whole limit.
    const unit = Math.max(this.unitTicks() ?? 0, USUAL_UNIT_TICKS);
    const ticks = Math.ceil(4 * unit * burstUnits(this.plan.workloads.staggered));
    await this.benchmark(session, 'staggered', Math.min(ticks, this.commandTicks));
  }

  needsMagnifying(): boolean {
    return (this.unitTicks() ?? Infinity) < MEASURABLE_UNIT_TICKS;
  }

  magnify(session: Session): Promise<void> {
    return this.benchmark(session, 'magnified', this.commandTicks * 2 ** SHIFT.magnified);
  }

  private unitTicks(): number | null {
    const child = this.observed.steps.single?.timeline.processes[1];
    return child?.ended ? child.userTicks / burstUnits(this.plan.workloads.single) : null;
  }

  private benchmark(session: Session, name: WorkloadName, ticks: number): Promise<void> {
    const limits = benchmarkLimits(this.plan.workloads[name], ticks);
    return this.type(session, name, `benchmark ${inputFile(name)}`, limits);
  }

  private async type(
    session: Session,
    step: Step,
    line: string,
    limits: CommandLimits,
  ): Promise<void> {
    const observation = await session.run(line, limits);
    if (observation) this.observed.steps[step] = observation;
  }
}

export function benchmarkLimits({ processes }: Workload, ticks: number): CommandLimits {
  const lastArrival = processes.at(-1)?.arrival ?? 0;
  return { ticks, idleTicks: lastArrival + 20, outputKilobytes: 32 };
}
