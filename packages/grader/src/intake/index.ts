export {
  extractArchiveEntry,
  listArchive,
  openArchive,
  type Archive,
  type ArchiveEntry,
} from './archive.ts';
export { fingerprintSubmission } from './fingerprint.ts';
export { openSubmission, type IntakeOptions, type Submission } from './open-submission.ts';
export { Rejection, type RejectionCode } from './rejection.ts';
export type { WorkMarkers } from './tree/work.ts';
export { writeZip, zipFolder } from './zip/write.ts';
