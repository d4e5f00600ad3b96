export { writeAutograder, type AutograderOptions } from './package.ts';
