export {
  extractArchiveEntry,
  listArchive,
  openArchive,
  type Archive,
  type ArchiveEntry,
} from './archive.ts';
export { fingerprintSubmission } from './fingerprint.ts';
export type { IntakeOptions } from './find-tree.ts';
export { openSubmission, type Submission } from './open-submission.ts';
export { readTreeFiles } from './read-files.ts';
export { Rejection, type RejectionCode } from './rejection.ts';
export type { WorkMarkers } from './tree/work.ts';
export { writeZip, zipFolder } from './zip/write.ts';
