import { endProcessGroup } from './process-group.ts';
import type { Launch, SandboxJob } from './sandbox.ts';
import { jobEnvironment, supervisedCommand, type Supervision } from './supervisor.ts';
import { makeWorkFolder, removeFolder } from './work-folder.ts';

/** Runs the supervisor straight on the host, with no namespaces. */
export async function launchOnHost(
  job: SandboxJob,
  path: string,
  supervision: Supervision,
): Promise<Launch> {
  const tmp = await makeWorkFolder();
  return {
    file: '/usr/bin/env',
    args: supervisedCommand(job, supervision),
    cwd: job.folder,
    env: jobEnvironment(tmp, path),
    async stop(pid, finished) {
      // The supervisor must live to end the job, so it is asked and not killed.
      if (!finished) await endProcessGroup(pid, 'SIGTERM');
      await removeFolder(tmp);
    },
  };
}
