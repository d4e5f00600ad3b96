export const EXIT = {
  /** The work is done, whatever the score. */
  done: 0,
  /** A verdict against the input. */
  verdict: 1,
  /** Wrong usage, or the grader's own trouble. */
  trouble: 2,
} as const;

/** What a command has to say. Standard output gets `json` or `text`, and nothing else. */
export interface Outcome {
  json: unknown;
  /** Submission text in it has been through `printable`. */
  text: string;
  /** The default is `EXIT.done`. */
  status?: number;
}

/** The command line asks for something that cannot be done. */
export class UsageError extends Error {
  override readonly name = 'UsageError';
}
