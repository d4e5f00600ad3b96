import {
  type Config,
  type Evidence,
  evidenceKey,
  failedEvidence,
  fingerprintSubmission,
  type GradeOptions,
  gradeSubmission,
  type Sandbox,
  withWorkFolder,
} from '@xv6-grade/grader';
import { join } from 'node:path';
import { digest } from '../lms/digest.ts';
import type { Upload } from '../lms/uploads.ts';
import { type Scored, scoreBest } from './publish-student.ts';
import { saveSources } from './sources.ts';
import type { StudentStore } from './student-store.ts';

export interface Graded {
  scored: Scored;
  /** Of the files that were graded. */
  hash: string;
}

export interface Grading extends Pick<GradeOptions, 'cacheFolder' | 'cores' | 'signal'> {
  config: Config;
  /** Rejects when there is none to be had. */
  sandbox: Promise<Sandbox>;
}

/** Null when a file cannot be looked at. */
function stampOf(uploads: Upload[]): string | null {
  try {
    return digest(uploads.map(({ name, item }) => [name, item.stamp()]));
  } catch {
    return null;
  }
}

function hashOf(uploads: Upload[], fingerprints: (string | null)[]): string {
  return digest([uploads.map(({ name }) => name), fingerprints]);
}

async function hashAgain(uploads: Upload[]): Promise<string | null> {
  const fingerprints: string[] = [];
  try {
    for (const { item } of uploads) {
      fingerprints.push(
        await withWorkFolder(async (scratch) => fingerprintSubmission(await item.open(scratch))),
      );
    }
  } catch {
    return null;
  }
  return hashOf(uploads, fingerprints);
}

/** Scores a student from stored evidence. Null when they must be graded afresh. */
export async function rescoreStudent(
  store: StudentStore,
  uploads: Upload[],
  config: Config,
): Promise<Graded | null> {
  const state = store.readState();
  const stamp = stampOf(uploads);
  if (state === null || stamp === null || state.evidenceKey !== evidenceKey(config)) return null;
  if (state.stamp !== stamp && state.hash !== (await hashAgain(uploads))) return null;
  const evidence = store.readEvidence(state);
  const scored = evidence && scoreBest(evidence, config);
  if (scored === null || scored.result.status === 'error') return null;
  if (state.stamp !== stamp || state.failure) {
    store.writeState({ ...state, stamp, failure: undefined });
  }
  return { scored, hash: state.hash };
}

async function gradeUpload(
  { name, item }: Upload,
  sourcesPath: string,
  grading: Grading,
): Promise<{ evidence: Evidence; fingerprint: string | null }> {
  try {
    const sandbox = await grading.sandbox;
    return await withWorkFolder(async (scratch) => {
      const path = await item.open(scratch);
      const fingerprint = await fingerprintSubmission(path);
      const { result, evidence } = await gradeSubmission(path, { ...grading, sandbox, name });
      // The comparison is advice: it names whoever is missing from it, and no grade waits on it.
      if (result.status === 'graded') await saveSources(path, sourcesPath).catch(() => undefined);
      return { evidence, fingerprint };
    });
  } catch (error) {
    grading.signal?.throwIfAborted();
    return { evidence: failedEvidence(name, error, grading.config), fingerprint: null };
  }
}

/** Builds and boots each of a student's files, and stores the evidence. */
export function gradeStudent(
  store: StudentStore,
  uploads: Upload[],
  grading: Grading,
): Promise<Graded> {
  const { config, signal } = grading;
  const stamp = stampOf(uploads) ?? '';
  return withWorkFolder(async (folder) => {
    const sourcesOf = (index: number): string => join(folder, `${index}.zip`);
    const evidence: Evidence[] = [];
    const fingerprints: (string | null)[] = [];
    for (const [index, upload] of uploads.entries()) {
      const tried = await gradeUpload(upload, sourcesOf(index), grading);
      evidence.push(tried.evidence);
      fingerprints.push(tried.fingerprint);
    }
    // Ctrl-C reaches the compiler and QEMU too. What they left must not be kept as a grade.
    signal?.throwIfAborted();
    const hash = hashOf(uploads, fingerprints);
    const failure = evidence.find(({ status }) => status === 'error');
    const earlier = store.readState();
    // The wrong config on a machine with no toolchain must not cost the class its evidence.
    if (failure && earlier) {
      store.writeState({ ...earlier, failure });
    } else {
      const state = { formatVersion: 1, evidenceKey: evidenceKey(config), stamp, hash } as const;
      store.replace(state, evidence, sourcesOf);
    }
    return { scored: scoreBest(evidence, config), hash };
  });
}
