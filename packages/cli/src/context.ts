import type { Config, GradeOptions } from '@xv6-grade/grader';
import type { Sandbox, SandboxKind } from '@xv6-grade/harness';
import { UsageError } from './outcome.ts';
import type { SharedOptions } from './shared-options.ts';
import type { Progress } from './terminal/progress.ts';

/** What a command is handed: the shared options made ready for use, and ways to talk and stop. */
export class Context {
  constructor(
    private readonly options: SharedOptions,
    readonly progress: Progress,
    /** Aborted by Ctrl-C or a kill. */
    readonly signal: AbortSignal,
  ) {}

  get sandboxChoice(): SandboxKind | 'auto' {
    return this.options.isolation === false ? 'none' : (this.options.sandbox ?? 'auto');
  }

  /** The file named by `--config`, or the defaults, with `--seed` applied. */
  async config(): Promise<Config> {
    const { defaultConfig, loadConfig } = await import('@xv6-grade/grader');
    const { config: path, seed } = this.options;
    if (seed === '') throw new UsageError('--seed needs at least one character.');
    const config = path === undefined ? defaultConfig : await loadConfig(path);
    return seed === undefined ? config : { ...config, seed };
  }

  /** Undefined with `--no-cache`. */
  async cacheFolder(): Promise<string | undefined> {
    const { defaultCacheFolder } = await import('@xv6-grade/harness');
    return this.options.cache === false ? undefined : defaultCacheFolder();
  }

  /** Opens the chosen sandbox and says which it is. Throws HostError. */
  async openSandbox(): Promise<Sandbox> {
    const { openSandbox } = await import('@xv6-grade/harness');
    const sandbox = await openSandbox(this.sandboxChoice, {
      onProgress: (message) => this.progress.step(message),
    });
    this.progress.say(
      sandbox.kind === 'none'
        ? "Isolation: none. The submission's Makefile runs with your rights."
        : `Isolation: ${sandbox.kind}`,
    );
    return sandbox;
  }

  /** All of the above, as the grader takes them. */
  async gradeOptions(): Promise<GradeOptions & { config: Config; sandbox: Sandbox }> {
    return {
      config: await this.config(),
      cacheFolder: await this.cacheFolder(),
      sandbox: await this.openSandbox(),
      signal: this.signal,
    };
  }
}
