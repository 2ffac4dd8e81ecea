import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { isHeldOpen, replaceFile } from '../../base/disk/index.ts';
import { Refusal, say } from '../../base/messages/index.ts';
import { isTableFile, type SourceFile, tableOfFile } from '../../records/tables/index.ts';

export function writingIn<T>(dir: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    if (!(error instanceof Error && 'code' in error)) throw error;
    throw new Refusal(say('forms.cannotWrite', { dir, code: String(error.code) }));
  }
}

function tableFiles(dir: string): string[] {
  return existsSync(dir) ? readdirSync(dir).filter(isTableFile).sort() : [];
}

/** Starts a dossier. A folder that already holds any table is left as it is. */
export function saveNew(dir: string, files: SourceFile[]): void {
  writingIn(dir, () => {
    const names = tableFiles(dir);
    if (names.length) throw new Refusal(say('forms.taken', { dir, names }));
    mkdirSync(dir, { recursive: true });
    for (const { name, bytes } of files) writeFileSync(join(dir, name), bytes, { flag: 'wx' });
  });
}

/**
 * Writes tables and their pictures into a dossier, each under the name that it already has there. Without `force`,
 * nothing is written if any would change. Returns the files written, and those of other tables that were there and stay.
 */
export function saveTables(dir: string, files: SourceFile[], force: boolean): { written: string[]; kept: string[] } {
  return writingIn(dir, () => {
    const present = tableFiles(dir).filter(tableOfFile);
    const placed = files.map(({ name, bytes }) => ({
      name: present.find((other) => tableOfFile(other) === tableOfFile(name)) ?? name,
      bytes,
    }));
    const exists = (name: string): boolean => existsSync(join(dir, name));
    const changed = placed.filter(({ name, bytes }) => !exists(name) || !readFileSync(join(dir, name)).equals(bytes));
    const written = changed.map(({ name }) => name);
    const names = written.filter(exists);
    if (names.length && !force) throw new Refusal(say('forms.wouldOverwrite', { dir, names }));
    // One table that cannot be replaced would leave the dossier half old and half new.
    const held = names.filter((name) => isHeldOpen(join(dir, name)));
    if (held.length) throw new Refusal(say('forms.heldOpen', { dir, names: held }));
    mkdirSync(dir, { recursive: true });
    for (const { name, bytes } of changed) replaceFile(join(dir, name), bytes);
    return { written, kept: present.filter((name) => !placed.some((file) => file.name === name)) };
  });
}
