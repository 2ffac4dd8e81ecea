import { readdirSync } from 'node:fs';
import path from 'node:path';
import { foldRadicals } from '../../base/text/radicals.ts';

function comparable(name: string): string {
  return foldRadicals(name).normalize('NFC').toLowerCase();
}

/**
 * A path inside `dir` as the disk spells it. Windows ignores case and macOS stores accents apart from their letters,
 * so a name that works there must work everywhere. The exact spelling wins; a part that matches no file, or several,
 * stays as it was typed.
 */
export function spelledOnDisk(dir: string, name: string): string {
  const found: string[] = [];
  for (const part of name.split('/')) {
    let names: string[] = [];
    try {
      names = readdirSync(path.join(dir, ...found));
    } catch {
      // Whoever opens the file reports that its folder cannot be read.
    }
    const alike = names.filter((each) => comparable(each) === comparable(part));
    found.push(alike.length === 1 ? (alike[0] ?? part) : part);
  }
  return found.join('/');
}
