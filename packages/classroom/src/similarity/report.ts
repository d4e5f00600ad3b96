import { z } from 'zod';

const excerptSchema = z.object({
  file: z.string(),
  firstLine: z.int(),
  lastLine: z.int(),
  /** A long excerpt stops before `lastLine`. */
  lines: z.array(z.object({ text: z.string(), matched: z.boolean() })),
});
export type Excerpt = z.infer<typeof excerptSchema>;

const matchSchema = z.object({ left: excerptSchema, right: excerptSchema });
export type Match = z.infer<typeof matchSchema>;

const sideSchema = z.object({
  name: z.string(),
  /** The percentage of this submission's own code that the other one has too. */
  share: z.number(),
});

const pairSchema = z.object({
  left: sideSchema,
  right: sideSchema,
  /** From 0 to 100. It orders the pairs and is not a probability. */
  score: z.number(),
  /** Empty for pairs far down the list. */
  matches: z.array(matchSchema),
});
export type SimilarPair = z.infer<typeof pairSchema>;

const omissionSchema = z.object({ name: z.string(), reason: z.string() });
export type Omission = z.infer<typeof omissionSchema>;

/** Plain data that depends only on the names and bytes given, so a caller can store it by those. */
export const similarityReportSchema = z.object({
  formatVersion: z.literal(1),
  compared: z.int(),
  starterGiven: z.boolean(),
  /** The closest first. */
  pairs: z.array(pairSchema),
  /** Three or more submissions that are one solution with small edits. */
  groups: z.array(z.array(z.string())),
  /** Submissions that could not be opened. */
  unreadable: z.array(omissionSchema),
  /** What limits the comparison. */
  notes: z.array(z.string()),
});
export type SimilarityReport = z.infer<typeof similarityReportSchema>;
