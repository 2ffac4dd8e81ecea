import { hasErrors } from '../../base/messages/index.ts';
import { fold } from '../../base/text/fold.ts';
import { type Dossier, EVENTS, isEnding, type LogRow } from '../../records/dossier/index.ts';
import { parseDay } from '../../records/tables/cells/index.ts';
import { decodings } from '../../records/tables/csv/decode.ts';
import { tableOfFile } from '../../records/tables/index.ts';
import { type DossierFolder, readFolder } from '../files/folder.ts';

const COLUMNS = ['日期', '事件', '经办人', '内容'];
const ANY_NOTATION = { decimalMark: 'unknown', dateOrder: 'unknown' } as const;

/** Reads each line alone, so that a stray quote or a damaged header spoils no other line. */
function readLines(file: string, text: string): LogRow[] {
  const lines = text.split('\n').map((line) => line.split(/[,;\t]/).map((cell) => cell.replaceAll('"', '').trim()));
  const header = lines.map((cells) => cells.map(fold)).find((cells) => COLUMNS.every((name) => cells.includes(name)));
  const positions = COLUMNS.map((name) => (header ?? COLUMNS).indexOf(name));
  return lines.flatMap((cells, index) => {
    const [day = '', typed = '', , note = ''] = positions.map((position) => cells[position]);
    const event = EVENTS.find(typed);
    const date = event && day && parseDay(day, ANY_NOTATION);
    if (!event || !date || 'error' in date) return [];
    // The person is left out, since a cell that has slipped could put a remark in that public column.
    return { date: date.value, event, by: '', note, cell: { table: 'log', file, line: index + 1 } };
  });
}

function hasEnding(log: readonly LogRow[]): boolean {
  return log.some(({ event }) => isEnding(event));
}

/** When a log that cannot be read as a table plainly holds an ending, its lines are used as they are. Its errors stay. */
export function withSalvagedLog(dossier: Dossier, { dir, linked, workbook }: DossierFolder): Dossier {
  if (linked || workbook || !hasErrors(dossier.problems) || hasEnding(dossier.log)) return dossier;
  const isBlamed = (name: string): boolean =>
    !dossier.tables.log || dossier.problems.some(({ file, severity }) => file === name && severity === 'error');
  for (const { name, bytes } of readFolder(dir).files) {
    if (tableOfFile(name) !== 'log' || !isBlamed(name)) continue;
    for (const { text } of decodings(bytes)) {
      const log = readLines(name, text);
      if (hasEnding(log)) return { ...dossier, log };
    }
  }
  return dossier;
}
