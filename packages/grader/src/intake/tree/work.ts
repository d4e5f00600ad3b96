import type { Candidate } from './candidates.ts';

/** What a tree has once the assignment is done, and the starter tree does not. */
export interface WorkMarkers {
  /** Names of C or assembly sources. */
  files?: string[];
  identifiers?: string[];
}

/** True, too, when there are no markers to go by. */
export async function showsWork(tree: Candidate, markers: WorkMarkers): Promise<boolean> {
  const { files = [], identifiers = [] } = markers;
  if (files.length + identifiers.length === 0) return true;
  // Names are looked at first, which spares most submissions the reading of their sources.
  if ((await markersHeld(tree, { files })).length > 0) return true;
  return (await markersHeld(tree, { identifiers })).length > 0;
}

export async function markersHeld(tree: Candidate, markers: WorkMarkers): Promise<string[]> {
  const { files = [], identifiers = [] } = markers;
  const held = files.filter((file) => tree.sourceNames.has(file.toLowerCase()));
  if (identifiers.length === 0) return held;
  const texts = [...(await tree.texts()).values()];
  return [...held, ...identifiers.filter((word) => texts.some((text) => text.includes(word)))];
}
