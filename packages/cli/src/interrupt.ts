import { constants } from 'node:os';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
/** pnpm passes on the signal that the terminal has already sent, so one Ctrl-C can come twice. */
const ECHO_MILLISECONDS = 1000;

export class Interrupted extends Error {
  override readonly name = 'AbortError';
  readonly exitStatus: number;

  constructor(signal: (typeof SIGNALS)[number]) {
    super(`Stopped by ${signal}.`);
    this.exitStatus = 128 + constants.signals[signal];
  }
}

/** The first Ctrl-C or kill asks the work to clean up and stop. A later one does not wait. */
export function abortOnSignals(): AbortSignal {
  const controller = new AbortController();
  let firstAt: number | undefined;
  for (const name of SIGNALS) {
    process.on(name, () => {
      const reason = new Interrupted(name);
      firstAt ??= performance.now();
      if (performance.now() - firstAt > ECHO_MILLISECONDS) process.exit(reason.exitStatus);
      controller.abort(reason);
    });
  }
  return controller.signal;
}
