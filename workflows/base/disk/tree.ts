import { hash } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

export function sha256(content: Uint8Array | string): string {
  return hash('sha256', content);
}

/** Everything under `dir` that is not a folder, as sorted relative paths with `/`. Links are listed, not followed. */
export function listFiles(dir: string): string[] {
  const walk = (prefix: string): string[] =>
    readdirSync(join(dir, prefix), { withFileTypes: true }).flatMap((entry) =>
      entry.isDirectory() ? walk(`${prefix}${entry.name}/`) : [prefix + entry.name],
    );
  return walk('').sort();
}

export function writeInto(dir: string, path: string, content: Uint8Array | string): void {
  const file = join(dir, path);
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, content);
}

/** A system error's code, such as ENOSPC. */
export function errorCode(error: unknown): string | undefined {
  return error instanceof Error && 'code' in error ? String(error.code) : undefined;
}

/** Puts a text's digest on the line before it, so that damage can be noticed. */
export function withChecksum(text: string): string {
  return `${sha256(text)}\n${text}\n`;
}

/** Reads what `withChecksum` gave, even if git has changed its line ends. It is null for a missing or damaged file. */
export function readChecked(file: string): string | null {
  try {
    const whole = readFileSync(file, 'utf8').replaceAll('\r\n', '\n').trimEnd();
    const [checksum = ''] = whole.split('\n', 1);
    const text = whole.slice(checksum.length + 1);
    return checksum === sha256(text) ? text : null;
  } catch {
    return null;
  }
}

/** Gives a short digest of plain data, by which a cache knows it again. */
export function keyOf(...inputs: unknown[]): string {
  return sha256(JSON.stringify(inputs)).slice(0, 32);
}
