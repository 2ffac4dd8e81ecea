// Git's index lists the files that the next commit will hold. It can always be made again from the last commit.
import { hash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gitFolders } from './folders.ts';
import type { CommittedFile } from './git.ts';
import { readHead } from './head.ts';

const [HEADER_BYTES, ENTRY_BYTES, LONGEST_NAME] = [12, 62, 0xfff];

export function indexFile(root: string): string {
  return join(gitFolders(root).own, 'index');
}

/** `unchecked` is an index whose checksum is zeros. A setting of git's writes those, and so can a power cut. */
export function indexState(root: string): 'sound' | 'damaged' | 'unchecked' {
  if (!existsSync(indexFile(root))) return readHead(gitFolders(root)).id ? 'damaged' : 'sound';
  const bytes = readFileSync(indexFile(root));
  if (bytes.toString('latin1', 0, 4) !== 'DIRC') return 'damaged';
  const endsWith = (algorithm: string, length: number): boolean =>
    hash(algorithm, bytes.subarray(0, -length), 'buffer').equals(bytes.subarray(-length));
  if (endsWith('sha1', 20) || endsWith('sha256', 32)) return 'sound';
  return bytes.subarray(-20).some(Boolean) ? 'damaged' : 'unchecked';
}

/**
 * Lays out an index of version 2. isomorphic-git can only add a commit's files one by one, and writes the whole index
 * each time. The sizes and times are left at zero, which makes git compare each file by its content.
 */
export function indexOf(files: readonly CommittedFile[]): Buffer {
  const header = Buffer.alloc(HEADER_BYTES);
  header.write('DIRC');
  header.writeUInt32BE(2, 4);
  header.writeUInt32BE(files.length, 8);
  const entries = files
    .map((file) => ({ ...file, name: Buffer.from(file.path) }))
    .sort((a, b) => Buffer.compare(a.name, b.name))
    .map(({ mode, id, name }) => {
      // At least one zero follows the name, and pads the entry to a multiple of eight bytes.
      const entry = Buffer.alloc(8 * Math.ceil((ENTRY_BYTES + name.length + 1) / 8));
      entry.writeUInt32BE(Number.parseInt(mode, 8), 24);
      entry.write(id, 40, 'hex');
      entry.writeUInt16BE(Math.min(name.length, LONGEST_NAME), 60);
      name.copy(entry, ENTRY_BYTES);
      return entry;
    });
  const body = Buffer.concat([header, ...entries]);
  return Buffer.concat([body, hash('sha1', body, 'buffer')]);
}
