import { createHash } from 'node:crypto';
import { HostError } from '@xv6-grade/harness';
import { z } from 'zod';
import type { Config } from './config.ts';
import { Rejection } from './intake/index.ts';
import { observedSchema, OBSERVATION_METHOD } from './process-timing/index.ts';
import { environmentSchema, problemSchema } from './result.ts';

const common = {
  formatVersion: z.literal(1),
  submission: z.string(),
  seed: z.string(),
};

/** All that is known of one submission. A result is a pure function of this and the config. */
export const evidenceSchema = z.discriminatedUnion('status', [
  z.object({
    ...common,
    status: z.literal('graded'),
    environment: environmentSchema,
    notes: z.array(z.string()),
    observed: observedSchema,
  }),
  z.object({ ...common, status: z.enum(['rejected', 'error']), problem: problemSchema }),
]);
export type Evidence = z.infer<typeof evidenceSchema>;

/** Stored evidence stays good while this, and the submission, stay the same. */
export function evidenceKey({ seed, limits }: Config): string {
  const decisive = [OBSERVATION_METHOD, String(seed), Object.entries(limits).sort()];
  return createHash('sha256').update(JSON.stringify(decisive)).digest('hex').slice(0, 16);
}

/** Only a `Rejection` is the student's doing. Anything else is the grader's trouble. */
export function failedEvidence(submission: string, error: unknown, config: Config): Evidence {
  const base = { formatVersion: 1, submission, seed: String(config.seed) } as const;
  const message = error instanceof Error ? error.message : String(error);
  if (error instanceof Rejection) {
    return { ...base, status: 'rejected', problem: { code: error.code, message } };
  }
  const fromHost = error instanceof HostError || (error instanceof Error && 'errno' in error);
  return { ...base, status: 'error', problem: { code: fromHost ? 'host' : 'internal', message } };
}
