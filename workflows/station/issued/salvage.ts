import { hasErrors } from '../../base/messages/index.ts';
import { fold } from '../../base/text/fold.ts';
import type { Appraisal } from '../../judge/results/index.ts';
import { type Dossier, EVENTS, isEnding, isEvent, type LogRow } from '../../records/dossier/index.ts';
import { parseDay } from '../../records/tables/cells/index.ts';
import { decodings } from '../../records/tables/csv/decode.ts';
import { type SourceFile, tableOfFile } from '../../records/tables/index.ts';
import { type DossierFolder, readFolder } from '../files/folder.ts';
import { speaksOfEnding } from '../lists/titles.ts';
import { isReadable } from './edits.ts';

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

/** Gives the text of each row of the log that could not be read, and of each such line of its file. */
function unreadRows({ log, tables }: Dossier, files: readonly SourceFile[]): string[] {
  const taken = new Set(log.map(({ cell }) => cell.line));
  const ofTable = (tables.log?.rows ?? []).filter(({ line }) => !taken.has(line)).map(({ cells }) => cells.join(' '));
  const ofText = files
    .filter(({ name }) => tableOfFile(name) === 'log')
    .flatMap(({ bytes }) => [...decodings(bytes)])
    .flatMap(({ text }) => text.split('\n').filter((_, index) => !taken.has(index + 1)));
  return [...ofTable, ...ofText];
}

/**
 * Tells whether a log has a row that may be an ending, and that the machines did not take: 撤消, one with no date, or one above
 * 发证. Each of those is an error, so a sound dossier need not be asked.
 */
export function mayHoldEnding(dossier: Dossier, files: readonly SourceFile[], { timeline, asOf }: Appraisal): boolean {
  const passedOver = dossier.log.filter(
    ({ event, date }) => date <= asOf && !timeline.some((step) => step.event === event && step.date === date),
  );
  const texts = [
    ...passedOver.map(({ event, note }) => (isEvent(event) ? event : `${event} ${note}`)),
    ...(isReadable(dossier, 'log') ? [] : unreadRows(dossier, files)),
  ];
  return texts.some((text) => speaksOfEnding(text) || /第(25|26|二十[五六])条/.test(fold(text)));
}
