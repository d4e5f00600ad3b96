import { homedir } from 'node:os';
import { isAbsolute, join } from 'node:path';

export function defaultCacheFolder(): string {
  const chosen = process.env.XDG_CACHE_HOME;
  if (chosen && isAbsolute(chosen)) return join(chosen, 'xv6-grade');
  return join(homedir(), process.platform === 'darwin' ? 'Library/Caches' : '.cache', 'xv6-grade');
}
