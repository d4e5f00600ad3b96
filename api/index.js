import { locateBundle } from '../scripts/bundle/locate.js';

export const { gradeOne, gradeMany, parseLog } = await import(await locateBundle('api'));
