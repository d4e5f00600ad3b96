/** A class's files or options cannot be used as they are. The message is for the TA. */
export class ClassError extends Error {
  override readonly name = 'ClassError';
}
