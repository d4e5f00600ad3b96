/** How fast the guest's clock runs: an instruction takes 2^shift nanoseconds of a 10 ms tick. */
export const SHIFT = {
  /** Ten million instructions a tick. A burst unit is a few ticks, so the queue prints little. */
  benchmark: 0,
  /** Short ticks make a probe's waits cheap. A fork still takes only about two. */
  probe: 2,
  /** The shortest tick that leaves a kernel time to work between its queue lines. */
  magnified: 5,
} as const;

/** Below this many ticks for a burst of length 1, the bursts are measured again, magnified. */
export const MEASURABLE_UNIT_TICKS = 3;
