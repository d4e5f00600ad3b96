import { readFile } from 'node:fs/promises';
import { stripVTControlCharacters } from 'node:util';
import { decodeText } from '@xv6-grade/parser';
import { closest } from 'fastest-levenshtein';
import { z } from 'zod';
import { RUBRIC } from './process-timing/index.ts';

export class ConfigError extends Error {
  override readonly name = 'ConfigError';
}

const NAMES = RUBRIC.flatMap((section) => [section.id, ...section.checks.map(({ id }) => id)]);

const suggest = (word: unknown, known: string[]): string =>
  `${JSON.stringify(word)} is not known. Did you mean "${closest(String(word), known)}"?`;

function strict<Shape extends z.ZodRawShape>(shape: Shape): z.ZodObject<Shape, z.core.$strict> {
  return z.strictObject(shape, {
    error: (issue) =>
      issue.code === 'unrecognized_keys'
        ? issue.keys.map((key) => suggest(key, Object.keys(shape))).join(' ')
        : undefined,
  });
}

const limit = (fallback: number, meaning: string): z.ZodDefault<z.ZodInt> =>
  z.int().positive().default(fallback).describe(meaning);

export const configSchema = strict({
  $schema: z.string().optional(),
  formatVersion: z.literal(1).default(1),
  seed: z
    .union([z.string(), z.number()])
    .default('xv6-grade')
    .describe('Decides the workloads. Keep it from students.'),
  weights: strict(Object.fromEntries(NAMES.map((id) => [id, z.number().min(0).optional()])))
    .default({})
    .describe('Points for a check, or for a section, whose checks then share them.'),
  disabled: z
    .array(z.enum(NAMES, { error: (issue) => suggest(issue.input, NAMES) }))
    .default([])
    .describe('Checks and sections that are left out of the score and of the maximum.'),
  limits: strict({
    buildSeconds: limit(120, 'CPU time of a build.'),
    buildOutputKilobytes: limit(2048, 'What a build may print.'),
    memoryMegabytes: limit(512, 'Memory of a build.'),
    processes: limit(128, 'Processes of a build.'),
    diskMegabytes: limit(256, 'What a build may write.'),
    commandTicks: limit(2000, 'Guest ticks for one run of the benchmark.'),
    stallSeconds: limit(60, 'Host time for which QEMU may make no progress.'),
  }).prefault({}),
});
export type Config = z.infer<typeof configSchema>;

export const defaultConfig: Config = configSchema.parse({});

/** Reads YAML, and so JSON too. */
export async function loadConfig(path: string): Promise<Config> {
  const { default: yaml } = await import('yaml');
  let data: unknown;
  try {
    const text = stripVTControlCharacters(decodeText(await readFile(path)));
    // YAML forbids indenting with tabs, but editors do it.
    data = yaml.parse(text.replaceAll('\t', '  '));
  } catch (error) {
    throw new ConfigError(`Cannot read the config ${path}: ${(error as Error).message}`);
  }
  const parsed = configSchema.safeParse(data ?? {});
  if (parsed.success) return parsed.data;
  const lines = parsed.error.issues.map(
    (issue) => `  ${issue.path.join(' > ') || 'top level'}: ${issue.message}`,
  );
  throw new ConfigError([`The config ${path} is not valid:`, ...lines].join('\n'));
}
