import { closeSync, fstatSync, openSync } from 'node:fs';
import yauzl from 'yauzl';
import { systemCode } from '../host.ts';
import type { Item } from '../item.ts';
import { LIMITS, megabytes, type Budget } from '../limits.ts';
import { quoted, Rejection } from '../rejection.ts';
import { corrupt, findZip } from './bounds.ts';
import { checkedContent, encrypted, type Packing } from './content.ts';
import { memberKind, memberMode, memberName } from './member.ts';
import { ZipWindow } from './window.ts';

/** Its `path` is as the zip gives it, and not yet safe to use. */
export interface Member extends Item {
  offset: number;
  crc32: number;
}

export interface Zip {
  members: Member[];
  close(): void;
}

const DIRECTORY_ENTRY_BYTES = 46;

async function readMembers(fd: number, name: string, budget: Budget): Promise<Member[]> {
  const bounds = findZip(fd, fstatSync(fd).size, name);
  const { start, end, directoryBytes } = bounds;
  if (directoryBytes === 0) return [];
  if (directoryBytes > LIMITS.directoryBytes) {
    throw new Rejection(
      'too-many-entries',
      `The list of files in ${quoted(name)} takes more than ${megabytes(LIMITS.directoryBytes)}, which is the limit.`,
    );
  }
  const zip = await yauzl.fromRandomAccessReaderPromise(new ZipWindow(fd, bounds), end - start, {
    autoClose: false,
    decodeStrings: false,
    validateEntrySizes: false,
  });
  const declared = zip.entryCount;
  budget.spend('entries', declared);
  // Past 65,535 entries macOS lets the count wrap round, so the directory's length ends the list.
  zip.entryCount = Infinity;

  // Takes numbers, not the entry, so that a long list does not keep every raw entry alive.
  const content = (packing: Packing, offset: number) => (): AsyncIterable<Buffer> =>
    checkedContent({ fd, name }, packing, async () => {
      const entry = new yauzl.Entry();
      entry.relativeOffsetOfLocalHeader = offset;
      entry.compressedSize = packing.packedSize;
      return start + (await zip.readLocalFileHeaderPromise(entry, { minimal: true })).fileDataStart;
    });

  const members: Member[] = [];
  let count = 0;
  let bytesLeft = directoryBytes;
  for await (const entry of zip.eachEntry()) {
    if (++count > declared) budget.spend('entries', 1);
    const path = memberName(entry);
    const kind = memberKind(entry, path);
    if (kind !== 'folder') {
      const { uncompressedSize: size, compressedSize: packedSize, crc32 } = entry;
      const { relativeOffsetOfLocalHeader: offset, compressionMethod: method } = entry;
      const packing = {
        name: path,
        encrypted: entry.isEncrypted(),
        method,
        crc32,
        size,
        packedSize,
      };
      const executable = (memberMode(entry) & 0o111) !== 0;
      members.push({
        path,
        kind,
        size,
        packedSize,
        executable,
        offset,
        crc32,
        chunks: content(packing, offset),
      });
    }
    bytesLeft -=
      DIRECTORY_ENTRY_BYTES +
      entry.fileNameLength +
      entry.extraFieldLength +
      entry.fileCommentLength;
    if (bytesLeft < DIRECTORY_ENTRY_BYTES) break;
  }
  return members;
}

/** Reads a zip's directory, and nothing else. `name` is what messages call it. */
export async function openZip(file: string, name: string, budget: Budget): Promise<Zip> {
  const fd = openSync(file, 'r');
  try {
    return { members: await readMembers(fd, name, budget), close: () => closeSync(fd) };
  } catch (error) {
    closeSync(fd);
    if (error instanceof Rejection || systemCode(error) !== undefined) throw error;
    const { message } = error as Error;
    throw message.includes('encryption') ? encrypted(name) : corrupt(name, message);
  }
}
