import { existsSync, realpathSync } from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { defaultCacheFolder } from './cache-folder.ts';

/** All of the host that a job may read. */
export const SYSTEM_PATHS = [
  '/usr',
  '/bin',
  '/sbin',
  '/lib',
  '/lib32',
  '/lib64',
  '/etc/alternatives',
  '/etc/ld.so.cache',
];

/** Hiding one of these would hide the toolchain. */
const TOOL_FOLDERS = /^\/usr(\/(s?bin|lib\w*|include|share))?$/;

/** The folders under /usr that hold people's files or the grader's own, outermost only. */
export function privateSystemFolders(toolFiles: string[]): string[] {
  const folders = [
    '/usr/local',
    '/usr/src',
    '/usr/local/src',
    '/usr/lib/node_modules',
    '/usr/local/lib/node_modules',
    installFolder(),
    process.cwd(),
    process.env.INIT_CWD ?? '',
    homedir(),
    tmpdir(),
    defaultCacheFolder(),
  ]
    .filter((folder) => existsSync(folder))
    .map((folder) => realpathSync(folder))
    .filter((folder) => isInside(folder, '/usr') && !TOOL_FOLDERS.test(folder))
    .filter((folder) => !toolFiles.some((file) => isInside(file, folder)));
  return [...new Set(folders)].filter((folder) => !folders.some((top) => isInside(folder, top)));
}

/** The outermost package or `node_modules` around this code. It holds the reference solution. */
function installFolder(): string {
  let folder = dirname(fileURLToPath(import.meta.url));
  let outermost = folder;
  for (; folder !== '/' && !TOOL_FOLDERS.test(folder); folder = dirname(folder)) {
    if (basename(folder) === 'node_modules' || existsSync(join(folder, 'package.json'))) {
      outermost = folder;
    }
  }
  return outermost;
}

function isInside(path: string, folder: string): boolean {
  return path.startsWith(`${folder}/`);
}
