import { openBubblewrap } from './bubblewrap.ts';
import { openNone } from './none.ts';
import type { OpenOptions, Sandbox, SandboxKind } from './sandbox.ts';

export function openSandbox(
  choice: SandboxKind | 'auto',
  _options: OpenOptions = {},
): Promise<Sandbox> {
  if (choice === 'none') return openNone();
  if (choice === 'auto' || choice === 'bubblewrap') return openBubblewrap();
  throw new Error(`The ${choice} sandbox is not built yet.`);
}
