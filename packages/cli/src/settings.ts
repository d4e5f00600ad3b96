import type { Config } from '@xv6-grade/grader';
import { UsageError } from './outcome.ts';

/** The config in a file, or the defaults, with another seed if one is given. */
export async function chooseConfig(path?: string, seed?: string): Promise<Config> {
  const { defaultConfig, loadConfig } = await import('@xv6-grade/grader');
  if (seed === '') throw new UsageError('The seed needs at least one character.');
  const config = path === undefined ? defaultConfig : await loadConfig(path);
  return seed === undefined ? config : { ...config, seed };
}

export async function chooseCacheFolder(wanted = true): Promise<string | undefined> {
  return wanted ? (await import('@xv6-grade/harness')).defaultCacheFolder() : undefined;
}
