import { basename } from 'node:path';
import type { Repair } from '../contract.ts';
import type { SourceTree } from '../source-tree.ts';
import { repairOf } from './repair.ts';

const FOREIGN_INTERPRETER = /^#! ?\/(?:opt|usr\/local|home|Users)\/\S*\/(perl|bash|python3)\b.*/;

export function repairScripts(tree: SourceTree, makefile: string): Repair[] {
  const scripts = [...tree.files]
    .filter(([name, file]) => file.isSource && (file.text.startsWith('#!') || name.endsWith('.sh')))
    .map(([name]) => name)
    .sort();
  const foreign = scripts.filter((name) => FOREIGN_INTERPRETER.test(tree.text(name)));
  for (const name of foreign) {
    tree.write(name, tree.text(name).replace(FOREIGN_INTERPRETER, '#!/usr/bin/env $1'));
  }
  const locked = scripts.filter((name) => !tree.files.get(name)?.executable);
  for (const name of locked) tree.makeExecutable(name);

  const isRun = (name: string): boolean => tree.text(makefile).includes(`/${basename(name)}`);
  return [
    ...repairOf('interpreter', "Replaced another machine's interpreter path", foreign),
    ...repairOf('execute-bits', 'Restored the execute bit', locked.filter(isRun)),
  ];
}
