import { setFlagsFromString } from 'node:v8';

/** V8 otherwise lets garbage reach four times the live heap, so a long class run would seem to grow. */
export function collectGarbageSooner(): void {
  setFlagsFromString('--heap-growing-percent=25');
}

/** Each process that we start forks this one, at a cost for every page in use. */
export function stopYoungHeapGrowing(): void {
  setFlagsFromString('--semi-space-growth-factor=1');
}
