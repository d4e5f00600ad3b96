export { renderClassPage } from './class-page.ts';
export type { ClassPageRow } from './class-row.ts';
export { html, type Markup } from './markup.ts';
export { renderPage } from './page.ts';
export { renderRunPage } from './run-page.ts';
export { renderStudentPage } from './student-page.ts';
