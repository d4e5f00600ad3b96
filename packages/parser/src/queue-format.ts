/** A queue line cut into its parts. A part that the line lacks is undefined. */
interface QueueLineParts {
  opening: string;
  body: string;
  tail: string | undefined;
  runningPart: string | undefined;
  runningValue: string | undefined;
  lineEnd: string | undefined;
}

/** Says how a line differs from the required format. Letter case and spacing are free. */
export function queueDeviations(parts: QueueLineParts): string[] {
  const { opening, body, tail, lineEnd } = parts;
  const deviations: string[] = [];
  if (opening.toLowerCase() !== 'head') deviations.push('does not start with "Head"');
  deviations.push(...listDeviations(body));
  if (tail === undefined) deviations.push('has no "Tail."');
  else if (squeezed(tail) !== 'tail.') deviations.push('has no full stop after "Tail"');
  deviations.push(...runningDeviations(parts));
  if (lineEnd === undefined) deviations.push('does not end with a newline');
  return deviations;
}

function listDeviations(body: string): string[] {
  // The format shows the pids as p1-p2, which some take to the letter.
  const [before = '', ...rest] = body.split(/p?\d+/i).map(squeezed);
  const after = rest.pop();
  if (after === undefined) {
    return /^\|-{2,4}\|$/.test(before) ? [] : ['does not show the empty queue as "|--|"'];
  }
  const deviations: string[] = [];
  if (before !== '|--' || after !== '--|') {
    deviations.push('does not put the pids between "|--" and "--|"');
  }
  const separator = rest.find((between) => between !== '-');
  if (separator !== undefined) {
    deviations.push(`has "${separator.slice(0, 8) || ' '}" between pids instead of "-"`);
  }
  return deviations;
}

function runningDeviations({ runningPart, runningValue }: QueueLineParts): string[] {
  if (runningPart === undefined || runningValue === undefined) {
    return ['does not name the running process'];
  }
  const deviations: string[] = [];
  if (runningPart.includes('\n')) deviations.push('names the running process on a line of its own');
  if (!squeezed(runningPart).startsWith('runningprocess:')) {
    deviations.push('does not say "Running process:"');
  }
  if (!(Number(runningValue) > 0) && runningValue.toLowerCase() !== 'none') {
    deviations.push(`says "${runningValue}" instead of "None"`);
  }
  return deviations;
}

function squeezed(text: string): string {
  return text.replace(/\s+/g, '').toLowerCase();
}
