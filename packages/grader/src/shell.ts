import {
  backAtPrompt,
  Machine,
  type CommandLimits,
  type MachineOptions,
  type Observation,
} from '@xv6-grade/harness';

/** A boot takes under 50 ticks at every clock speed in use. */
const BOOT_LIMITS: CommandLimits = { ticks: 400, idleTicks: 50, outputKilobytes: 16 };

/** Runs commands on one kernel, and boots it again when a command loses the guest. */
export class Shell {
  private machine: Machine | null = null;
  private commandsSinceBoot = 0;
  /** The first boot, once there has been one. */
  boot: Observation | null = null;

  constructor(private readonly options: MachineOptions) {}

  /** Returns null when the kernel does not boot. */
  async run(command: string, limits: CommandLimits): Promise<Observation | null> {
    const machine = await this.ready();
    if (!machine) return null;
    const followsOthers = this.commandsSinceBoot++ > 0;
    const observation = await machine.run(command, limits);
    if (backAtPrompt(observation)) return observation;

    await this.stop();
    // An earlier command may have done the damage, so the crash counts only on a fresh boot.
    const crashed = observation.ending === 'panic' || observation.ending === 'reset';
    return crashed && followsOthers ? this.run(command, limits) : observation;
  }

  async ready(): Promise<Machine | null> {
    if (this.machine || (this.boot && !backAtPrompt(this.boot))) return this.machine;
    this.machine = new Machine(this.options);
    this.commandsSinceBoot = 0;
    const boot = await this.machine.boot(BOOT_LIMITS);
    this.boot ??= boot;
    if (!backAtPrompt(boot)) await this.stop();
    return this.machine;
  }

  async stop(): Promise<void> {
    const { machine } = this;
    this.machine = null;
    await machine?.stop();
  }
}

export async function withShell<T>(
  options: MachineOptions,
  use: (shell: Shell) => Promise<T>,
): Promise<T> {
  const shell = new Shell(options);
  try {
    return await use(shell);
  } finally {
    await shell.stop();
  }
}
