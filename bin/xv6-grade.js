#!/usr/bin/env node
import { locateBundle } from '../scripts/bundle/locate.js';

try {
  await import(await locateBundle('main'));
} catch (error) {
  const message = `The grader cannot start. ${error.message}`;
  console.error(`xv6-grade: ${message}`);
  if (process.argv.includes('--json')) {
    const problem = { code: 'internal', message };
    console.log(JSON.stringify({ formatVersion: 1, status: 'error', score: null, problem }));
  }
  process.exitCode = 2;
}
