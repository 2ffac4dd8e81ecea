import { errorAtPlace, type Message, type Place, type Problem, say } from '../base/messages/index.ts';
import { fold } from '../base/text/fold.ts';
import type { TracedAppraisal } from '../judge/results/index.ts';
import type { StationDetails } from '../records/dossier/index.ts';
import type { TableName } from '../records/tables/index.ts';
import type { Unprintable } from './content.ts';
import { needsShaping } from './fonts/scripts.ts';

const STATION: Place = { file: 'station.csv', line: 1 };
/** No cell of these tables is printed as it was typed. */
const UNPRINTED_TABLES: TableName[] = ['survey', 'innovation', 'changes', 'supervision'];
const MOST_QUOTED = 12;

export function headOf({ trail }: TracedAppraisal, name: TableName): Place {
  const view = trail.tables.find(({ table }) => table === name);
  return { file: view?.file ?? `${name}.csv`, sheet: view?.sheet, line: view?.headerLine ?? 1 };
}

/** Lists the cells whose text a document may print. Free text is not among them. */
function printedCells({ trail }: TracedAppraisal): { place: Place; text: string }[] {
  return trail.tables
    .filter(({ table }) => !UNPRINTED_TABLES.includes(table))
    .flatMap(({ file, sheet, columns, rows }) =>
      rows.flatMap(({ line, cells, publicCells = cells }) =>
        columns.flatMap(({ position, header }, index) => {
          const text = publicCells[index];
          return text ? { place: { file, sheet, line, column: position, header }, text } : [];
        }),
      ),
    );
}

function named(characters: string[]): { character: string; code: string } {
  const some = characters.slice(0, MOST_QUOTED);
  const codes = some.map((each) => `U+${(each.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}`);
  return { character: some.join(''), code: codes.join(' ') };
}

/** Says that one text has these characters, which the font lacks. */
export function lackingMessage(characters: string[]): Message {
  const letter = characters.find((character) => needsShaping(character));
  return letter ? say('pdf.error.script', named([letter])) : say('pdf.error.lacking', named(characters));
}

export function tooLongMessage(text: string): Message {
  const characters = [...text];
  return say('pdf.error.tooLong', { start: characters.slice(0, MOST_QUOTED).join(''), length: characters.length });
}

function lackingProblems(lacking: string[], appraisal: TracedAppraisal, station: StationDetails): Problem[] {
  const problems: Problem[] = [];
  const unplaced = new Set(lacking);
  const look = (text: string, place: Place, message: (characters: string[]) => Message): void => {
    // Some cells are printed in their normal form, which may have other characters than those that were typed.
    const found = lacking.filter((character) => text.includes(character) || text.normalize('NFKC').includes(character));
    if (found.length > 0) problems.push(errorAtPlace(place, message(found)));
    for (const character of found) unplaced.delete(character);
  };
  const head = headOf(appraisal, 'application');
  for (const { text, place } of printedCells(appraisal)) look(text, place, lackingMessage);
  const { name, address = '', telephone = '', accreditation = '' } = station;
  look(name + address + telephone + accreditation, STATION, lackingMessage);
  for (const each of appraisal.trail.instruments.filter(({ calibratedOn }) => calibratedOn))
    look(Object.values(each).join(), headOf(appraisal, 'instruments'), lackingMessage);
  look(appraisal.id, head, (found) => say('pdf.error.lackingInId', named(found)));
  if (unplaced.size > 0) {
    const outline = appraisal.outline?.id ?? '';
    problems.push(errorAtPlace(head, say('pdf.error.lackingInOutline', { ...named([...unplaced]), outline })));
  }
  return problems;
}

/** Blames the longest of the texts that together do not fit in their place. */
function tooLongProblem(texts: string[], appraisal: TracedAppraisal, station: StationDetails): Problem {
  const longest = texts.reduce((a, b) => (b.length > a.length ? b : a), '');
  if (longest === station.name) return errorAtPlace(STATION, tooLongMessage(longest));
  // A printed text may be a part of a cell, as a name in 换证 is, or be made from several, as a list of former names is.
  const wanted = fold(longest);
  const overlapping = printedCells(appraisal).filter(({ text }) => fold(text).includes(wanted.slice(0, MOST_QUOTED)));
  const cell = overlapping.find(({ text }) => fold(text).includes(wanted)) ?? overlapping[0];
  return errorAtPlace(cell?.place ?? headOf(appraisal, 'application'), tooLongMessage(longest));
}

/** Finds the cells that kept a document from being printed. */
export function problemsOf(fault: Unprintable, appraisal: TracedAppraisal, station: StationDetails): Problem[] {
  return 'lacking' in fault
    ? lackingProblems(fault.lacking, appraisal, station)
    : [tooLongProblem(fault.tooLong, appraisal, station)];
}
