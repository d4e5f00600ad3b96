import {
  append,
  prepend,
  rename,
  renameCall,
  replace,
  set,
  variant,
  type Variant,
} from '../solution/change.ts';

/** Other ways to do the build, times, wait2 and IOTime sections. */
export const KERNEL_VARIANTS: Variant[] = [
  variant('explicit-O0', 'CFLAGS has -O0 in place of no flag', set('optimisation', '-O0')),
  variant(
    'other-field-names',
    'The fields and parameters are named t_born, t_first and so on',
    rename({
      creationTime: 't_born',
      startTime: 't_first',
      runTime: 't_cpu',
      ioTime: 't_blocked',
      endTime: 't_gone',
    }),
  ),
  variant(
    'other-call-numbers',
    'Three calls of earlier projects take the next free numbers',
    prepend('calls', { file: 'variants/earlier-calls.c' }),
  ),
  variant(
    'spelt-updateIotime',
    'The I/O call is named updateIotime',
    renameCall('IOTime', 'updateIotime'),
  ),
  variant(
    'spelt-updateIOtime',
    'The I/O call is named updateIOtime',
    renameCall('IOTime', 'updateIOtime'),
  ),
  variant(
    'start-time-sentinel',
    'A start time of -1 marks a process that has not run',
    replace('allocate', 'startTime = 0', 'startTime = -1'),
    replace('dispatch', 'if(!p->hasrun){\n  p->hasrun = 1;', 'if(p->startTime == -1){'),
  ),
  variant(
    'reset-when-reaped',
    'Run and I/O time are cleared when a slot is freed, not when it is taken',
    replace('allocate', 'p->runTime = 0;\np->ioTime = 0;\n', ''),
    append('reap', 'p->runTime = p->ioTime = 0;'),
  ),
  variant(
    'iotime-returns-total',
    'IOTime returns the new total',
    replace('stats', 'myproc()->ioTime += time;\n  return 0;', 'return myproc()->ioTime += time;'),
  ),
  variant(
    'putc-skips-zero',
    'putc calls IOTime only when the write took a tick or more',
    set('afterWrite', 'int took = uptime() - began;\nif(took > 0)\n  IOTime(took);'),
  ),
  variant(
    'debug-in-scheduler',
    'The scheduler prints a line when a process first runs',
    replace(
      'dispatch',
      'p->startTime = ticks;',
      'p->startTime = ticks;\n  cprintf("DEBUG: pid %d starts at %d\\n", p->pid, ticks);',
    ),
  ),
  variant(
    'debug-in-wait2',
    'wait2 prints a line for each child',
    replace(
      'stats',
      'return pid;',
      'cprintf("DEBUG: reaped %d, ran %d\\n", pid, *runTime);\n  return pid;',
    ),
  ),
];
