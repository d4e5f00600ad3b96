export { compareSubmissions } from './compare.ts';
export { type MossExport, exportForMoss } from './moss.ts';
export { renderSimilarityPage } from './page.ts';
export { type SimilarityReport, similarityReportSchema } from './report.ts';
export { type SimilarityInput, withClassSubmissions } from './input.ts';
