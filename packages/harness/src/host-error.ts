/** Trouble on the grading machine, such as a missing tool or a full disk. Never the student's. */
export class HostError extends Error {
  override readonly name = 'HostError';
}
