import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import type { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { STAGE_MESSAGES } from '../src/terminal/stages.ts';
import { type Stages, Stopwatch } from './stopwatch.ts';

const COMMAND = fileURLToPath(new URL('../../../bin/xv6-grade.js', import.meta.url));
const PEAK_MEMORY = new URL('peak-memory.js', import.meta.url).href;

export interface GraderRun {
  stages: Stages;
  /** Of the grader's own process, without the compilers and QEMU that it starts. */
  peakMegabytes: number;
  json: unknown;
}

/**
 * Runs the real command in a process of its own, with `cache` as its cache folder. The stages are
 * timed from outside, by when their progress lines arrive.
 */
export async function runGrader(
  words: string[],
  cache: string,
  signal: AbortSignal,
): Promise<GraderRun> {
  const watch = new Stopwatch();
  const child = spawn(process.execPath, ['--import', PEAK_MEMORY, COMMAND, ...words, '--json'], {
    env: { ...process.env, XDG_CACHE_HOME: cache },
    stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
    signal,
  });
  const [, stdout, stderr, memory] = child.stdio as unknown as [null, Readable, Readable, Readable];
  let stage = 'start-up';
  let lastLine = '';
  createInterface(stderr).on('line', (line) => {
    lastLine = line;
    const next = Object.entries(STAGE_MESSAGES).find(([, message]) => message === line)?.[0];
    if (next === undefined) return;
    watch.lap(stage);
    stage = next;
  });
  const [output, kilobytes] = await Promise.all([text(stdout), text(memory), once(child, 'close')]);
  watch.lap(stage);
  if (child.exitCode !== 0) {
    throw new Error(`xv6-grade ${words.join(' ')} failed: ${lastLine}\n${output.slice(0, 2000)}`);
  }
  return {
    stages: watch.stages,
    peakMegabytes: Number(kilobytes) / 1024,
    json: JSON.parse(output),
  };
}
