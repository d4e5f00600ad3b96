import { prepend, replace, set, variant, type Variant } from '../solution/change.ts';
import { allowEmptyQueue, QUEUE_GUARD } from '../solution/landmarks.ts';

export const QUEUE_VARIANTS: Variant[] = [
  variant(
    'queue-lower-case',
    'Both lines say "Running process", and the first says "none"',
    replace('queue', 'Running Process: None', 'Running process: none'),
  ),
  variant(
    'queue-count-each-line',
    'Each line is printed only if it lists more than one process',
    replace('queue', QUEUE_GUARD, 'ncontenders(0) < 2'),
  ),
  variant(
    'queue-stray-short-lines',
    'The count lags by one dispatch, so a queue of one and of none is printed, as in the sample',
    allowEmptyQueue,
    prepend('queue', 'static int before, now;  // Contenders at the last dispatch and at this one'),
    replace('queue', QUEUE_GUARD, '(before < 2 && now < 2)'),
    prepend('choose', 'before = now;\nnow = ncontenders(p);'),
  ),
  variant(
    'queue-after-page-switch',
    "Both lines are printed once the process's page directory is loaded",
    set('choose', ''),
    prepend('dispatch', 'p->state = RUNNABLE;\nprintqueue(p);\np->state = RUNNING;'),
  ),
];
