import { existsSync } from 'node:fs';
import path from 'node:path';
import { readUpTo, reasonOf, replaceFile } from '../../base/disk/index.ts';
import { isError, type Lang, Refusal, say } from '../../base/messages/index.ts';
import { render } from '../../base/messages/render.ts';
import { writingIn } from '../../entry/forms/save.ts';
import { LIMITS } from '../../records/tables/index.ts';
import { asRegister, type PublishedRegister } from '../../station/certificates/register.ts';
import { everyProblem } from '../../station/checked.ts';
import { isDataFolder } from '../../station/files/folder.ts';
import { Station, type StationOptions } from '../../station/station.ts';
import { printProblemsIn } from './problems.ts';

/** The options of a command that works on the whole public register, and may write one file. */
export interface RegisterOptions extends StationOptions {
  data: string;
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
  const { data } = options;
  if (!isDataFolder(data)) throw new Refusal(say('lists.noData', { dir: data }));
  const station = await Station.open(options);
  const status = await station.check();
  const errors = everyProblem(status).filter(isError);
  printProblemsIn(errors, lang);
  // As in a build, an error gives nothing.
  if (errors.length > 0) throw new Refusal(say('lists.dataErrors'), 1);
  return station.registerOf(status);
}

/** Refuses a file that could not or must not be written, before any work is done. */
export function checkOut({ out: file, force }: RegisterOptions, endings: string[]): void {
  if (file === undefined) return;
  if (!endings.includes(path.extname(file).toLowerCase()))
    throw new Refusal(say('lists.wrongEnding', { file, endings }));
  if (!force && existsSync(file)) throw new Refusal(say('lists.exists', { file }));
}

export function writeOut(file: string, bytes: Uint8Array, lang: Lang): void {
  writingIn(path.dirname(file), () => replaceFile(file, bytes));
  console.error(render(say('lists.written', { file }), lang));
}
