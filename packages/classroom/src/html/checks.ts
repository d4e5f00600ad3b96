import type { Result } from '@xv6-grade/grader';
import { html, type Markup } from './markup.ts';
import { badge, count, points, scrolling } from './parts.ts';

type Check = Result['checks'][number];

const STATUS = {
  pass: ['good', 'Passed'],
  partial: ['warn', 'Partly right'],
  fail: ['bad', 'Failed'],
  blocked: ['accent', 'Not judged'],
} as const;

function statusBadge(check: Check): Markup {
  const [tone, label] = STATUS[check.status];
  return badge(tone, label);
}

function fact(label: string, text: string | undefined, style: string): Markup | null {
  if (text === undefined || text === '') return null;
  return html`<dt>${label}</dt>
    <dd class="text ${style}">${text}</dd>`;
}

function lostCheck(check: Check): Markup {
  return html`<article class="card lost">
    <div class="heading">
      <h3>${check.title}</h3>
      ${statusBadge(check)}
      <b class="cost">${points(check.points - check.maxPoints)}</b>
    </div>
    <p class="text">${check.message}</p>
    <dl>
      ${fact('Expected', check.expected, 'value')} ${fact('Actual', check.actual, 'value')}
      ${fact('Hint', check.hint, '')} ${fact('Handout', check.handout, '')}
    </dl>
  </article>`;
}

export function lostPoints({ checks }: Result): Markup {
  const lost = checks.filter((check) => check.status !== 'pass');
  if (lost.length === 0) return html`<p class="card notice good">Every check passed.</p>`;
  return html`<h2>Where points were lost</h2>
    ${lost.map(lostCheck)}`;
}

function checkRow(check: Check): Markup {
  return html`<tr>
    <th scope="row">${check.title}</th>
    <td><code>${check.id}</code></td>
    <td>${statusBadge(check)}</td>
    <td class="number">${points(check.points)} / ${points(check.maxPoints)}</td>
  </tr>`;
}

export function allChecks({ checks }: Result): Markup {
  const passed = checks.filter((check) => check.status === 'pass').length;
  const table = html`<table>
    <thead>
      <tr>
        <th scope="col">Check</th>
        <th scope="col">Id</th>
        <th scope="col">Outcome</th>
        <th scope="col" class="number">Points</th>
      </tr>
    </thead>
    <tbody>
      ${checks.map(checkRow)}
    </tbody>
  </table>`;
  return html`<h2>All checks</h2>
    <details class="card">
      <summary>${passed} of ${count(checks.length, 'check')} passed</summary>
      ${scrolling('All checks', table)}
    </details>`;
}
