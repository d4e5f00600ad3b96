export { ClassError } from './class-error.ts';
export { isClass, type Layout } from './roster.ts';
