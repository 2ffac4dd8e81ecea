// What the commands that give a listing have in common.

import { extname } from 'node:path';
import type { Command } from 'commander';
import type { Day } from '../../base/calendar/day.ts';
import { isFolder } from '../../base/disk/index.ts';
import { type Lang, Refusal, say } from '../../base/messages/index.ts';
import { render } from '../../base/messages/render.ts';
import { fold } from '../../base/text/fold.ts';
import { printable } from '../../base/text/printable.ts';
import { type DossierFolder, findDataFolder, findDossiers, isDataFolder } from '../../station/files/folder.ts';
import { listingPage, listingWorkbook } from '../../station/listings/files.ts';
import { inWords, type Listing } from '../../station/listings/listing.ts';
import { Station } from '../../station/station.ts';
import { aligned } from './columns.ts';
import { asOfOption, dataOption, outlinesOption } from './options.ts';
import { checkOut, writeOut } from './register-source.ts';

export interface CommonOptions {
  data: string;
  asOf: Day;
  outlines?: string;
  out?: string;
  force?: boolean;
}

const ENDINGS = ['.xlsx', '.html'];

export function withCommonOptions(command: Command, lang: Lang, endings = ENDINGS): Command {
  return command
    .addOption(dataOption(lang))
    .option('--out <file>', render(say('office.out', { endings }), lang))
    .option('--force', render(say('lists.force'), lang))
    .addOption(asOfOption(lang))
    .addOption(outlinesOption(lang))
    .hook('preAction', () => checkOut(command.opts(), endings));
}

export function given<Value>(value: Value | undefined, option: string): Value {
  if (value === undefined || value === '') throw new Refusal(say('office.needs', { option }));
  return value;
}

export function openStation(options: CommonOptions): Promise<Station> {
  if (!isDataFolder(options.data)) throw new Refusal(say('lists.noData', { dir: options.data }));
  return Station.open(options);
}

/** Finds a dossier by its folder, under the station that it lies in, or else by its id. */
export async function findDossier(name: string, options: CommonOptions): Promise<[Station, DossierFolder]> {
  const [own] = isFolder(name) ? findDossiers(name).filter(({ dir }) => dir === name) : [];
  const data = (own && findDataFolder(name)) ?? (isDataFolder(options.data) ? options.data : null);
  const station = await Station.open({ ...options, data });
  const folder = own ?? (await station.folders()).find(({ id }) => fold(id) === fold(name));
  if (!folder) throw new Refusal(say('office.noDossier', { name }));
  return [station, folder];
}

export async function showListing(
  listing: Listing,
  isSample: boolean,
  { out }: CommonOptions,
  lang: Lang,
): Promise<void> {
  const shown = inWords(
    { ...listing, notes: [...(isSample ? [say('lists.sampleMark')] : []), ...listing.notes] },
    (text) => printable(render(text, lang)),
  );
  const parts = shown.parts.map(({ title, columns, rows }) =>
    [title, ...aligned(rows.length > 0 ? [columns, ...rows.map((cells) => cells.map(String))] : [['—']], '  ')].join(
      '\n',
    ),
  );
  console.log([[shown.title, ...shown.notes].join('\n'), ...parts].join('\n\n'));
  if (out)
    writeOut(
      out,
      extname(out).toLowerCase() === '.html' ? listingPage(shown, lang) : await listingWorkbook(shown),
      lang,
    );
}
