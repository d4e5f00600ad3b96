import { describeFailure, type Failure } from './failure.ts';
import { collectGarbageSooner } from './heap.ts';
import { abortOnSignals, Interrupted } from './interrupt.ts';
import { EXIT, type Outcome } from './outcome.ts';
import { runProgram } from './program.ts';
import { jsonText } from './terminal/json-text.ts';
import { Progress } from './terminal/progress.ts';

collectGarbageSooner();

const words = process.argv.slice(2);
// Read by hand, since a command line that does not parse must answer in JSON too.
const wantsJson = words.find((word) => word === '--json' || word === '--') === '--json';
const progress = new Progress();
const signal = abortOnSignals();

function failureOf(error: unknown): Failure {
  if (!(signal.reason instanceof Interrupted)) return describeFailure(error);
  const { message, exitStatus } = signal.reason;
  return { status: 'error', code: 'interrupted', message, exitStatus };
}

function reportFailure(error: unknown): Outcome {
  const { status, code, message, exitStatus } = failureOf(error);
  progress.say(`xv6-grade: ${message}`);
  const json = { formatVersion: 1, status, score: null, problem: { code, message } };
  return { json, text: '', status: exitStatus };
}

// A reader such as `head` may leave early.
for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code === 'EPIPE' || stream === process.stderr) return;
    progress.say(`xv6-grade: cannot write the output: ${error.message}`);
    process.exitCode = EXIT.trouble;
  });
}
// Node's own exit status for a crash is 1, which here would blame the submission.
process.on('uncaughtException', (error) => {
  print(reportFailure(error));
  process.exit();
});

function print({ json, text, status }: Outcome): void {
  progress.clear();
  process.exitCode = status ?? EXIT.done;
  if (wantsJson) process.stdout.write(jsonText(json));
  else if (text !== '') process.stdout.write(text.endsWith('\n') ? text : `${text}\n`);
}

print(await runProgram(words, progress, signal).catch(reportFailure));
