import type { RunChart } from '@xv6-grade/grader';
import { asset } from './assets.ts';
import { html } from './markup.ts';
import { renderPage } from './page.ts';
import { runIntroduction, runPanel } from './run-panel.ts';

/** The chart of one run, on a page of its own. */
export function renderRunPage(chart: RunChart): string {
  return renderPage({
    title: `What really ran: ${chart.title}`,
    body: html`<h1>What really ran</h1>
      ${runIntroduction()} ${runPanel(chart)}`,
    style: asset('run.css'),
    script: asset('run.js'),
  });
}
