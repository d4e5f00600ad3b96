import { type Markup, html, renderPage } from '../html/index.ts';
import type { Excerpt, SimilarPair, SimilarityReport } from './report.ts';

const STYLE = `
main { max-width: 90rem; }
progress { accent-color: var(--warn); width: 6rem; margin-left: 0.5rem; vertical-align: middle; }
.match { display: grid; grid-template-columns: repeat(2, minmax(0, 1fr)); gap: 0.75rem; margin-top: 0.75rem; }
.match figure { margin: 0; }
.match figcaption { color: var(--muted); font-size: 0.8rem; }
.match ol { margin: 0; padding: 0.4rem 0 0.4rem 3.4rem; border: 1px solid var(--line); border-radius: 6px; font: 0.78rem/1.45 var(--mono); tab-size: 4; }
.match li { white-space: pre-wrap; color: var(--muted); min-height: 1.45em; }
.match li::marker { color: var(--muted); }
.match mark { display: block; min-height: 1.45em; padding: 0; border-radius: 0; background: var(--warn-soft); color: var(--ink); font-weight: inherit; }
`;

/** One offline page for staff. It quotes many students' code, so it is never handed to a student. */
export function renderSimilarityPage(report: SimilarityReport): string {
  const { compared, starterGiven, pairs, groups, unreadable, notes } = report;
  const leftOut = starterGiven
    ? 'The starter tree, and code that nearly everyone shares, are left out.'
    : 'No starter tree was given; code that nearly everyone shares is left out in its place.';
  const body = html`<header>
      <h1>Similar pairs</h1>
      <span class="muted">Submissions compared: ${compared}</span>
    </header>
    <section class="card notice accent">
      <p>
        <b>This is advice, and it never changes a score.</b> Students who follow the same handout
        write similar code. Read the matches before you draw a conclusion.
      </p>
      <p class="muted">
        ${leftOut} Names, comments, layout and the order of functions are ignored.
      </p>
    </section>
    ${notice('Limits of this comparison', notes)}
    ${notice(
      'Not compared',
      unreadable.map(({ name, reason }) => `${name}: ${reason}`),
    )}
    ${notice(
      'Groups with nearly the same solution',
      groups.map((names) => `${names.length} submissions: ${names.join(', ')}`),
    )}
    ${pairs.length === 0 ? html`<p>No two submissions share code of their own.</p>` : ranking(pairs)}
    ${pairs.map((pair, at) => pair.matches.length > 0 && sideBySide(pair, at + 1))}`;
  return renderPage({ title: 'Similar pairs', body, style: STYLE });
}

function notice(title: string, items: string[]): Markup | null {
  if (items.length === 0) return null;
  return html`<section class="card notice warn">
    <h2>${title}</h2>
    <ul>
      ${items.map((item) => html`<li>${item}</li>`)}
    </ul>
  </section>`;
}

function ranking(pairs: SimilarPair[]): Markup {
  const rows = pairs.map(
    ({ left, right, score, matches }, at) =>
      html`<tr>
        <td class="number">${at + 1}</td>
        <td class="number">
          ${Math.round(score)}<progress max="100" value="${score}" aria-hidden="true"></progress>
        </td>
        ${[left, right].map(({ name, share }) => html`<td><bdi>${name}</bdi> <span class="muted">${Math.round(share)}%</span></td>`)}
        <td>${matches.length > 0 && html`<a href="#pair-${at + 1}">Side by side</a>`}</td>
      </tr>`,
  );
  return html`<h2 id="ranking">Ranking</h2>
    <p class="muted">
      Each submission's three closest others. The score counts rare code for more than widespread
      code. The percentage is how much of that student's own code the other has too.
    </p>
    <div class="card scroll">
      <table>
        <thead>
          <tr>
            <th scope="col" class="number">Rank</th>
            <th scope="col" class="number">Score</th>
            <th scope="col">First</th>
            <th scope="col">Second</th>
            <th scope="col">Matches</th>
          </tr>
        </thead>
        <tbody>
          ${rows}
        </tbody>
      </table>
    </div>`;
}

function sideBySide({ left, right, score, matches }: SimilarPair, rank: number): Markup {
  return html`<section class="card" id="pair-${rank}">
    <header>
      <h2>
        ${rank}. <bdi>${left.name}</bdi> and <bdi>${right.name}</bdi>: score ${Math.round(score)}
      </h2>
      <a href="#ranking">Back to the ranking</a>
    </header>
    ${matches.map((match) => html`<div class="match">${listing(left.name, match.left)}${listing(right.name, match.right)}</div>`)}
  </section>`;
}

function listing(name: string, { file, firstLine, lastLine, lines }: Excerpt): Markup {
  const cut = firstLine + lines.length <= lastLine;
  // prettier-ignore
  const items = lines.map(({ text, matched }) => html`<li>${matched ? html`<mark>${text}</mark>` : text}</li>`);
  return html`<figure>
    <figcaption>
      <bdi>${name}</bdi>, <bdi>${file}</bdi>, lines ${firstLine} to ${lastLine}
      ${cut && `(the first ${lines.length} shown)`}
    </figcaption>
    <ol start="${firstLine}">
      ${items}
    </ol>
  </figure>`;
}
