import type { Day } from '../base/calendar/day.ts';
import { asWarning, errorAtPlace, hasErrors, type Message, type Problem, say } from '../base/messages/index.ts';
import { fold } from '../base/text/fold.ts';
import type { Appraisal } from '../judge/results/index.ts';
import { type Dossier, readStation, type StationDetails } from '../records/dossier/index.ts';
import { rowsOf } from '../records/dossier/row.ts';
import { photographFault } from '../records/photos/index.ts';
import { errorAt, type SourceFile, tableOfFile } from '../records/tables/index.ts';
import { readTables } from '../records/tables/read.ts';
import type { StationFonts } from './fonts/station-fonts.ts';
import { lackingMessage, tooLongMessage } from './problems.ts';
import { isSureToPrint, lackingCharacters } from './screen.ts';
import { sharedRenderer } from './shared-renderer.ts';
import { PRINTED_ITEMS } from '../records/dossier/station.ts';

type Photographs = Map<string, Uint8Array>;

/** These are the files in a station's `fonts/`, and a warning for each that could not be read. */
export interface FontFolder {
  files: SourceFile[];
  problems: Problem[];
}

export const NO_FONTS: FontFolder = { files: [], problems: [] };

async function opened({ files }: FontFolder): Promise<StationFonts | null> {
  return files.length > 0 ? (await import('./fonts/station-fonts.ts')).openStationFonts(files) : null;
}

/** A cover and a certificate hold a station's name of this length, and a QR code holds this address and a number. */
export const STATION_LIMITS = { name: 100, url: 400 };

/** This stands in where the station is unknown, or has faults that are reported once and not for every dossier. */
export const ANY_STATION: StationDetails = { name: '', url: null, scope: 'all', sample: false };

async function stationFaults(
  station: StationDetails,
  fonts: FontFolder,
): Promise<{ item: string; message: Message }[]> {
  const { name, url } = station;
  const faults = [];
  for (const [key, item] of Object.entries({ name: '机构名称', ...PRINTED_ITEMS })) {
    const rare = await lackingCharacters(station[key as 'name' | keyof typeof PRINTED_ITEMS] ?? '');
    const own = rare.length > 0 ? await opened(fonts) : null;
    const lacking = rare.filter((character) => !own?.glyph(character.codePointAt(0) ?? 0));
    if (lacking.length > 0) faults.push({ item, message: lackingMessage(lacking) });
  }
  if ([...name].length > STATION_LIMITS.name) faults.push({ item: '机构名称', message: tooLongMessage(name) });
  if (url && url.length > STATION_LIMITS.url) {
    faults.push({ item: '网址', message: say('pdf.error.longUrl', { length: url.length, most: STATION_LIMITS.url }) });
  }
  return faults;
}

/**
 * Gives what in the station's table would keep every document from being printed, and a warning for each of its fonts
 * that is not used. `files` are the data folder's.
 */
export async function stationPrintProblems(files: readonly SourceFile[], fonts = NO_FONTS): Promise<Problem[]> {
  const refused = (await opened(fonts))?.refused ?? [];
  const unused = [...fonts.problems, ...refused.map(({ file, message }) => asWarning(errorAt({ file }, 1, message)))];
  const faults = await stationFaults((await readStation(files)).station, fonts);
  if (faults.length === 0) return unused;
  const { tables } = await readTables(files.filter(({ name }) => tableOfFile(name) === 'station'));
  const rows = rowsOf(tables.station, []);
  const problems = faults.map(({ item, message }) => {
    const row = rows.find((each) => fold(each.raw('项目')).includes(item));
    return errorAtPlace(row?.cell('内容') ?? { file: tables.station?.file ?? 'station.csv', line: 1 }, message);
  });
  return [...problems, ...unused];
}

async function print(
  dossier: Dossier,
  asOf: Day,
  station: StationDetails,
  photographs: Photographs,
  fonts: FontFolder,
): Promise<Problem[]> {
  const { appraiseWithTrail } = await import('../judge/appraisal/trace.ts');
  const appraisal = appraiseWithTrail(dossier, asOf);
  const { report, certificate } = await sharedRenderer(fonts.files);
  const options = { station, version: '', photographs };
  const printed = [
    await report(appraisal, options),
    ...(appraisal.certificate ? [await certificate(appraisal, options)] : []),
  ];
  // A name that stands on both documents is reported once.
  const problems = printed.flatMap((each) => ('problems' in each ? each.problems : []));
  return [...new Map(problems.map((problem) => [JSON.stringify(problem), problem])).values()];
}

/** One photograph is decoded at a time, since each may take hundreds of megabytes. */
async function areSound(photographs: Photographs): Promise<boolean> {
  for (const file of photographs.values()) if (await photographFault(file)) return false;
  return true;
}

/**
 * Gives what would keep a dossier's report or certificate from being printed. These are warnings while the station
 * prints nothing of the dossier, which is until its report is issued unless 公开范围 is 全部.
 */
export async function printProblems(
  dossier: Dossier,
  appraisal: Appraisal,
  {
    station: given,
    photographs,
    fonts = NO_FONTS,
  }: { station: StationDetails | null; photographs: Photographs; fonts?: FontFolder },
): Promise<Problem[]> {
  if (hasErrors(appraisal.problems)) return [];
  const station = given && (await stationFaults(given, fonts)).length === 0 ? given : ANY_STATION;
  if ((await areSound(photographs)) && (await isSureToPrint(dossier, appraisal, station))) return [];
  const problems = await print(dossier, appraisal.asOf, station, photographs, fonts);
  const isPrinted = given?.scope !== 'certified' || appraisal.report !== null;
  return isPrinted ? problems : problems.map((problem) => ({ ...problem, severity: 'warning' }));
}
