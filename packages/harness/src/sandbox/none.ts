import { isAbsolute } from 'node:path';
import { launchOnHost } from './host-launch.ts';
import { findHostTools } from './host-toolchain.ts';
import { missing } from './install-lines.ts';
import type { Launcher, Sandbox } from './sandbox.ts';
import { knownToolchain } from './toolchain.ts';

/** No isolation: jobs run as the user, with the user's tools. Only the caps apply. */
export async function openNone(): Promise<Sandbox> {
  const path = (process.env.PATH ?? '').split(':').filter(isAbsolute).join(':');
  const tools = findHostTools(path);
  if (tools.needs.length > 0) throw missing(tools.needs);
  const launcher: Launcher = {
    kind: 'none',
    launch: (job) => launchOnHost(job, path, { limitProcesses: false }),
  };
  return { ...launcher, toolchain: await knownToolchain(launcher, tools.fingerprint) };
}
