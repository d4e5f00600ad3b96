import { mkdir } from 'node:fs/promises';
import { basename, dirname } from 'node:path';
import { kindOfPath, onHost } from './host.ts';
import { checkExpansion, saveItem } from './item.ts';
import { isJunk } from './junk.ts';
import { Budget } from './limits.ts';
import { segmentsOf } from './names.ts';
import { quoted, Rejection } from './rejection.ts';
import { memberFaults } from './zip/guards.ts';
import { openZip, type Member } from './zip/read.ts';

export interface ArchiveEntry {
  name: string;
  /** Unpacked, in bytes. Like the checksum, it is enforced on extraction. */
  size: number;
  crc32: number;
}

/** An open zip of many students' files. A bad entry fails when it is extracted, and only then. */
export interface Archive {
  /** Its files, less `__MACOSX` and the like. Each name is a safe relative path. */
  entries: ArchiveEntry[];
  /** Streams one file to disk. Calls may overlap. */
  extract(name: string, toFile: string): Promise<void>;
  /** Waits for the extractions that are under way. */
  close(): Promise<void>;
}

/** A hostile entry stays in the list, so that its student gets a row and a reason. */
function safeName({ path }: Member): string {
  return segmentsOf(path.replaceAll('\0', '_'))
    .map((segment) => (segment === '..' ? '__' : segment))
    .join('/');
}

export async function openArchive(path: string): Promise<Archive> {
  const zip = await onHost(`read ${quoted(path)}`, async () => {
    if ((await kindOfPath(path)) === 'folder') {
      throw new Rejection('not-a-zip', `${quoted(path)} is a folder, not a zip.`);
    }
    return openZip(path, basename(path), new Budget());
  });
  const faultOf = memberFaults(zip.members);
  const members = new Map<string, Member>();
  for (const member of zip.members) {
    const name = safeName(member);
    // A later entry replaces an earlier one, but a hostile entry never replaces a sound one.
    if (!isJunk(name) && !(members.has(name) && faultOf(member))) members.set(name, member);
  }

  async function extract(name: string, toFile: string): Promise<void> {
    const member = members.get(name);
    if (!member) throw new Rejection('not-found', `${quoted(path)} has no entry ${quoted(name)}.`);
    const fault = faultOf(member);
    if (fault) throw fault;
    if (member.kind === 'link') {
      throw new Rejection('unsafe-link', `${quoted(name)} is a link, not a file.`);
    }
    checkExpansion(member);
    new Budget().spend('innerZipBytes', member.size);
    await mkdir(dirname(toFile), { recursive: true });
    await saveItem(member, toFile, 'w');
  }

  const underWay = new Set<Promise<void>>();
  let closing: Promise<void> | undefined;
  return {
    entries: [...members].map(([name, { size, crc32 }]) => ({ name, size, crc32 })),
    async extract(name, toFile) {
      if (closing) throw new Error(`${quoted(path)} is closed.`);
      const job = onHost(`unpack ${quoted(name)}`, () => extract(name, toFile));
      underWay.add(job);
      await job.finally(() => underWay.delete(job));
    },
    close: () => (closing ??= Promise.allSettled(underWay).then(() => zip.close())),
  };
}

export async function listArchive(path: string): Promise<string[]> {
  const archive = await openArchive(path);
  await archive.close();
  return archive.entries.map(({ name }) => name);
}

export async function extractArchiveEntry(
  path: string,
  name: string,
  toFile: string,
): Promise<void> {
  const archive = await openArchive(path);
  await archive.extract(name, toFile).finally(() => archive.close());
}
