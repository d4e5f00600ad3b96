import { execFile } from 'node:child_process';
import { accessSync, constants, statSync } from 'node:fs';
import { delimiter, isAbsolute, join } from 'node:path';

/** The full path of a program. Relative entries of the search path are not trusted. */
export function findTool(name: string, path = process.env.PATH ?? ''): string | undefined {
  return path
    .split(delimiter)
    .filter((folder) => isAbsolute(folder))
    .map((folder) => join(folder, name))
    .find(isProgram);
}

function isProgram(file: string): boolean {
  try {
    accessSync(file, constants.X_OK);
    return statSync(file).isFile();
  } catch {
    return false;
  }
}

/** Runs one of the host's own programs. `problem` is null when it succeeded. */
export function runHostTool(
  file: string,
  args: string[],
  seconds = 60,
): Promise<{ stdout: string; problem: string | null }> {
  return new Promise((resolve) => {
    execFile(file, args, { timeout: seconds * 1000 }, (error, stdout, stderr) => {
      if (!error) return resolve({ stdout, problem: null });
      const silence = error.killed ? `no answer in ${seconds} s` : `it failed (${error.code})`;
      resolve({ stdout, problem: lastLines(stderr, 2) || silence });
    });
  });
}

export function lastLines(text: string, count: number): string {
  return text.trim().split('\n').slice(-count).join('\n');
}
