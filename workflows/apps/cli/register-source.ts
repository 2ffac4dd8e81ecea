import { existsSync } from 'node:fs';
import path from 'node:path';
import { makeParent } from '../../base/disk/files.ts';
import { inFolder, replace } from '../../entry/forms/save.ts';
import { asRegister, type PublishedRegister } from '../../station/lists/register.ts';
import { say, type Lang } from '../../base/messages/message.ts';
import { Refusal } from '../../base/messages/problem.ts';
import { render } from '../../base/messages/render.ts';
import { readUpTo, reasonOf } from '../../base/disk/read.ts';
import { LIMITS } from '../../records/tables/limits.ts';
import type { DataOptions } from './judged-register.ts';

/** The options of a command that works on the whole public register, and may write one file. */
export interface RegisterOptions extends DataOptions {
  register?: string;
  out?: string;
  force?: boolean;
}

export function readNamed(file: string): Uint8Array {
  try {
    return readUpTo(file, LIMITS.listBytes);
  } catch (error) {
    throw new Refusal(say('lists.cannotRead', { file, code: reasonOf(error) }));
  }
}

function exported(file: string): PublishedRegister {
  const text = new TextDecoder().decode(readNamed(file));
  let register: PublishedRegister | null = null;
  try {
    register = asRegister(JSON.parse(text));
  } catch {
    // What is not JSON is no register, and is refused just below.
  }
  if (!register) throw new Refusal(say('lists.notRegister'), 1);
  return register;
}

/** What `register.json` holds: the file that was named, or else what a build of the data folder would write. */
export async function publicRegister(options: RegisterOptions, lang: Lang): Promise<PublishedRegister> {
  if (options.register) return exported(options.register);
  return (await import('./judged-register.ts')).judgedRegister(options, lang);
}

/** Refuses a file that could not or must not be written, before any work is done. */
export function checkOut({ out: file, force }: RegisterOptions, endings: string[]): void {
  if (file === undefined) return;
  if (!endings.includes(path.extname(file).toLowerCase()))
    throw new Refusal(say('lists.wrongEnding', { file, endings }));
  if (!force && existsSync(file)) throw new Refusal(say('lists.exists', { file }));
}

export function writeOut(file: string, bytes: Uint8Array, lang: Lang): void {
  inFolder(path.dirname(file), () => {
    makeParent(file);
    replace(file, bytes);
  });
  console.error(render(say('lists.written', { file }), lang));
}
