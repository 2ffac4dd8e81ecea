import type { TracedAppraisal } from '../findings/trail.ts';
import type { Station } from '../dossier/station.ts';
import { type Message, say } from '../messages/message.ts';
import type { Place, Problem } from '../messages/problem.ts';
import type { TableName } from '../tables/table.ts';

const STATION: Place = { file: 'station.csv', line: 1 };

export function problemAt({ file, sheet, line, column, header }: Place, message: Message): Problem {
  return { severity: 'error', file, sheet, line, column, header, message };
}

export function headOf({ trail }: TracedAppraisal, name: TableName): Place {
  const view = trail.tables.find(({ table }) => table === name);
  return { file: view?.file ?? `${name}.csv`, sheet: view?.sheet, line: view?.headerLine ?? 1 };
}

/** The first cell of each table that holds `text`. */
function cellsWith({ trail }: TracedAppraisal, text: string): Place[] {
  return trail.tables.flatMap(({ file, sheet, columns, rows }) => {
    for (const { line, cells } of rows) {
      const column = columns[cells.findIndex((cell) => cell?.includes(text))];
      if (column) return [{ file, sheet, line, column: column.position, header: column.header }];
    }
    return [];
  });
}

function placesOf(appraisal: TracedAppraisal, station: Station, text: string): Place[] {
  const inStation = station.name.includes(text) || station.url?.includes(text);
  return [...cellsWith(appraisal, text), ...(inStation ? [STATION] : [])];
}

export function lackingProblems(appraisal: TracedAppraisal, station: Station, characters: string[]): Problem[] {
  return characters.flatMap((character) => {
    const code = `U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}`;
    const places = placesOf(appraisal, station, character);
    if (places.length > 0)
      return places.map((place) => problemAt(place, say('pdf.error.lacking', { character, code })));
    const message = appraisal.id.includes(character)
      ? say('pdf.error.lackingInId', { character, code })
      : say('pdf.error.lackingInOutline', { character, code, outline: appraisal.outline?.id ?? '' });
    return problemAt(headOf(appraisal, 'application'), message);
  });
}

/** Blames the longest of the texts that together do not fit on their page. */
export function tooLongProblem(appraisal: TracedAppraisal, station: Station, texts: string[]): Problem {
  const longest = [...texts.reduce((a, b) => (b.length > a.length ? b : a), '')];
  const [place = headOf(appraisal, 'application')] = placesOf(appraisal, station, longest.slice(0, 40).join(''));
  return problemAt(place, say('pdf.error.tooLong', { start: longest.slice(0, 12).join(''), length: longest.length }));
}
