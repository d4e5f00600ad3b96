import { replace, type Change } from './change.ts';

// Parts of the reference that several faults and variants change.

export const ARRIVAL_SLEEP = 'if(early > 0)\n      sleep(early);';
export const IO_LINE = 'printf(1, "child %d prints for the %d time\\n", pid, i);';
export const REPORT_LINES = /printf\(1, "child %d: ctime[^}]*;/;
export const COLLECT_ALL = '  for(i = 0; i < n; i++)\n    collect(&results[i]);\n';
export const WAIT2_CALL = /r->pid = wait2.*/;
export const QUEUE_GUARD = 'ncontenders(chosen) < 2';
export const QUEUE_LOOPS = /for\(p = chosen;[\s\S]*(?=\n {2}cprintf\("--\| Tail)/;

/** The reference never prints an empty queue, which has one dash fewer. */
export const allowEmptyQueue: Change = replace(
  'queue',
  'cprintf("--| Tail. ");',
  'cprintf(ncontenders(0) ? "--| Tail. " : "-| Tail. ");',
);

/** Takes numbers as they come, as a program that trusts its input does. */
export const trustInput: Change[] = [
  replace('benchmark', /if\(ndigit == 0[^}]*\}\n {2}return n;/, 'return n < min ? min : n;'),
  replace('benchmark', / {2}if\(in\.c != EOF\)[^}]*\}\n/, ''),
];
