import { html, type Markup } from './markup.ts';
import { count, points } from './parts.ts';

const BINS = 10;
// In the units of the view box.
const BIN_WIDTH = 46;
const MARGIN = 14;
const BASELINE = 216;
const TALLEST = 196;

/** Tenths of the maximum. The last bin includes a full score, and any bonus above it. */
export function histogram(scores: number[], maxScore: number): Markup {
  if (scores.length === 0 || maxScore <= 0) return html`<p class="muted">No scores yet.</p>`;
  const binOf = (score: number): number =>
    Math.min(BINS - 1, Math.max(0, Math.floor((score * BINS) / maxScore)));
  const sizes = Array.from(
    { length: BINS },
    (_, bin) => scores.filter((score) => binOf(score) === bin).length,
  );
  const edge = (bin: number): string => points((bin * maxScore) / BINS);
  const left = (bin: number): number => MARGIN + bin * BIN_WIDTH;
  const range = (bin: number): string =>
    bin === BINS - 1 ? `${edge(bin)} or more` : `${edge(bin)} to under ${edge(bin + 1)}`;

  const columns = sizes.map((size, bin) => {
    if (size === 0) return null;
    const height = Math.ceil((size / Math.max(...sizes)) * TALLEST);
    const top = BASELINE - height;
    return html`<g role="listitem" aria-label="${range(bin)}: ${count(size, 'student')}">
      <rect x="${left(bin) + 2}" y="${top}" width="${BIN_WIDTH - 4}" height="${height}" rx="3" />
      <text x="${left(bin + 0.5)}" y="${top - 6}">${size}</text>
    </g>`;
  });
  const edges = Array.from(
    { length: BINS + 1 },
    (_, bin) => html`<text x="${left(bin)}" y="${BASELINE + 18}">${edge(bin)}</text>`,
  );
  return html`<svg
    class="histogram"
    viewBox="0 0 ${left(BINS) + MARGIN} ${BASELINE + 24}"
    role="list"
    aria-label="Students by score"
  >
    ${columns}
    <g class="edges" aria-hidden="true">
      <path d="M${MARGIN} ${BASELINE}H${left(BINS)}" />
      ${edges}
    </g>
  </svg>`;
}
