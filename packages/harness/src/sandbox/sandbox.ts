export const SANDBOX_KINDS = ['bubblewrap', 'docker', 'podman', 'user', 'none'] as const;
export type SandboxKind = (typeof SANDBOX_KINDS)[number];

export interface ResourceLimits {
  memoryMegabytes: number;
  processes: number;
  diskMegabytes: number;
}

export interface SandboxJob {
  command: string[];
  /** The job's working directory, and the only host folder that it can change. */
  folder: string;
  /** Whether the caller starts the job on a pty. */
  terminal: boolean;
  limits: ResourceLimits;
}

/** A host command line that runs a job in isolation. The caller starts it, then calls `stop`. */
export interface Launch {
  file: string;
  args: string[];
  cwd: string;
  env: Record<string, string>;
  /** Ends all that is left of the job, given the id of the process that the caller started. */
  stop(pid: number): Promise<void>;
}

export interface Toolchain {
  /** Put before `gcc`, `ld`, `objcopy` and `objdump` to get the i386 tools. */
  prefix: string;
  gccVersion: string;
  qemuVersion: string;
}

export interface Sandbox {
  kind: SandboxKind;
  toolchain: Toolchain;
  launch(job: SandboxJob): Promise<Launch>;
}
