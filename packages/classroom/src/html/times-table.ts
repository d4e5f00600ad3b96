import type { RunChart } from '@xv6-grade/grader';
import { differs, type Process, SEEN_TIMES } from './differences.ts';
import { html, type Markup } from './markup.ts';
import { scrolling } from './parts.ts';

const REPORTED_ONLY = [
  ['ioTime', 'I/O'],
  ['waitTime', 'Wait'],
  ['turnaround', 'Turnaround'],
  ['response', 'Response'],
] as const;
const MISSING = '–';

function row(process: Process): Markup {
  const pairs = SEEN_TIMES.map(([field]) => {
    const reported = process.reported?.[field] ?? MISSING;
    return html`<td class="first">${process[field] ?? MISSING}</td>
      <td>${differs(process, field) ? html`<mark>✗ ${reported}</mark>` : reported}</td>`;
  });
  const rest = REPORTED_ONLY.map(
    ([field]) => html`<td>${process.reported?.[field] ?? MISSING}</td>`,
  );
  return html`<tr>
    <th scope="row">${process.pid}</th>
    ${pairs}${rest}
  </tr>`;
}

const HEAD = html`<thead>
  <tr>
    <th scope="col" rowspan="2">Child</th>
    ${SEEN_TIMES.map(([, label]) => html`<th scope="col" colspan="2" class="first">${label}</th>`)}
    <th scope="col" colspan="${REPORTED_ONLY.length}">Also reported</th>
  </tr>
  <tr>
    ${SEEN_TIMES.map(
      () =>
        html`<th scope="col" class="first">Seen</th>
          <th scope="col">Reported</th>`,
    )}
    ${REPORTED_ONLY.map(([, label]) => html`<th scope="col">${label}</th>`)}
  </tr>
</thead>`;

/** Each child's times as seen, beside those reported. It is also the chart's text equivalent. */
export function timesTable({ title, processes }: RunChart): Markup | null {
  const children = processes.filter((process) => process.role === 'child');
  if (children.length === 0) return null;
  const table = html`<table class="times">
    ${HEAD}
    <tbody>
      ${children.map(row)}
    </tbody>
  </table>`;
  return scrolling(`Times in ${title}, in ticks`, table);
}
