import { realpathSync, statSync } from 'node:fs';
import { findTool } from './host-tool.ts';
import type { Need } from './install-lines.ts';
import { TOOL_PREFIXES } from './toolchain.ts';

export interface HostTools {
  needs: Need[];
  /** Where the tools really are, with links followed. */
  files: string[];
  fingerprint: string;
}

/** Looks for the tools on a search path, without running any. */
export function findHostTools(path: string): HostTools {
  const wanted: [Need, string][] = [
    ['compiler', 'gcc'],
    ['make', 'make'],
    ['perl', 'perl'],
    ['qemu', 'qemu-system-i386'],
  ];
  const needs = wanted.filter(([, name]) => !findTool(name, path)).map(([need]) => need);
  const cross = TOOL_PREFIXES.flatMap((prefix) => [`${prefix}gcc`, `${prefix}ld`]);
  const files = [...wanted.map(([, name]) => name), ...cross]
    .flatMap((name) => findTool(name, path) ?? [])
    .map((file) => realpathSync(file));
  const fingerprint = files.map((file) => `${file} ${statSync(file).mtimeMs}`).join('\n');
  return { needs, files, fingerprint };
}

/** The entries of the user's PATH that a sandbox shows: those of the system. */
export function systemPath(): string {
  const folders = (process.env.PATH ?? '').split(':');
  return ['/usr/local/bin', '/usr/bin', '/bin']
    .filter((folder) => folders.includes(folder))
    .join(':');
}
