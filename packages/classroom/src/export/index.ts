export type { WorksheetReport } from './filled-worksheet.ts';
