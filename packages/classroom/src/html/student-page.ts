import type { Result, RunChart } from '@xv6-grade/grader';
import { asset } from './assets.ts';
import { allChecks, lostPoints } from './checks.ts';
import { html, type Markup } from './markup.ts';
import { renderPage } from './page.ts';
import { bar, list, points, signedPoints } from './parts.ts';
import { runIntroduction, runPanel } from './run-panel.ts';

interface StudentPage {
  name: string;
  result: Result;
  charts: RunChart[];
  adjustments: { points: number; reason: string }[];
  finalScore: number | null;
}

function headline({ name, result, finalScore }: StudentPage): Markup {
  const score =
    finalScore === null
      ? html`<p class="score muted">No score</p>`
      : html`<p class="score"><b>${points(finalScore)}</b> / ${points(result.maxScore)}</p>`;
  return html`<header>
    <div>
      <h1><bdi>${name}</bdi></h1>
      <p class="muted"><bdi>${result.submission}</bdi></p>
    </div>
    ${score}
  </header>`;
}

function problem({ status, problem }: Result): Markup | null {
  if (status === 'graded') return null;
  const [tone, title] =
    status === 'rejected'
      ? ['bad', 'This submission was rejected']
      : ['warn', 'The grader had trouble, which is no fault of this submission'];
  return html`<section class="card notice ${tone}">
    <h2>${title}</h2>
    <p class="text">${problem?.message}</p>
  </section>`;
}

function sectionTile(section: Result['sections'][number]): Markup {
  const tone = section.points >= section.maxPoints ? 'good' : section.points > 0 ? 'warn' : 'bad';
  return html`<li class="card">
    <span class="muted">${section.title}</span>
    <span><b>${points(section.points)}</b> / ${points(section.maxPoints)}</span>
    ${bar(tone, section.points, section.maxPoints)}
  </li>`;
}

function adjustmentTable({ result, adjustments, finalScore }: StudentPage): Markup {
  const row = (label: string, figure: string): Markup =>
    html`<tr>
      <th scope="row" class="text">${label}</th>
      <td class="number">${figure}</td>
    </tr>`;
  const orNone = (score: number | null): string => (score === null ? 'none' : points(score));
  return html`<h2>Adjustments by staff</h2>
    <div class="card">
      <table class="adjustments">
        <tbody>
          ${row('Score from the checks', orNone(result.score))}
          ${adjustments.map((change) => row(change.reason, signedPoints(change.points)))}
        </tbody>
        <tfoot>
          ${row('Final score', orNone(finalScore))}
        </tfoot>
      </table>
    </div>`;
}

function remarks(title: string, items: string[], style = ''): Markup | null {
  if (items.length === 0) return null;
  return html`<section class="card notice ${style}">
    <h2>${title}</h2>
    ${list(items)}
  </section>`;
}

/** Without the seed, from which a student could work out every workload. */
function footer({ environment }: Result): Markup {
  const tools = environment && [
    `gcc ${environment.gcc}`,
    `QEMU ${environment.qemu}`,
    `sandbox ${environment.sandbox}`,
  ];
  return html`<footer>${['xv6-grade', ...(tools ?? [])].join(' · ')}</footer>`;
}

/** One student's feedback. It draws on their own result and runs, and on nothing else. */
export function renderStudentPage(page: StudentPage): string {
  const { name, result, charts, adjustments } = page;
  const repairs = result.repairs.map((repair) => repair.description);
  const graded = result.status === 'graded';
  const body = html`${[
    headline(page),
    problem(result),
    graded &&
      html`<ul class="tiles">
        ${result.sections.map(sectionTile)}
      </ul>`,
    remarks('For staff to look at', result.flags, 'warn'),
    adjustments.length > 0 && adjustmentTable(page),
    graded && lostPoints(result),
    charts.length > 0 && [html`<h2>What really ran</h2>`, runIntroduction(), charts.map(runPanel)],
    graded && allChecks(result),
    remarks('Repairs for today’s tools, which cost nothing', repairs),
    remarks('Notes', result.notes),
    footer(result),
  ]}`;
  return renderPage({
    title: `Feedback for ${name}`,
    body,
    style: asset('student.css') + asset('run.css'),
    script: asset('run.js'),
  });
}
