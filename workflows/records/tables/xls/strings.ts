import { addRun, type Font, type Run } from '../workbook/runs.ts';
import type { BiffRecord } from './records.ts';

const [PHONETIC, RICH] = [0x04, 0x08];

export type FontOf = (number: number) => Font;

/** Reads `count` changes of font, and cuts the text at them. What stands before the first has the cell's own font. */
export function runsOf(text: string, record: BiffRecord, count: number, fontOf: FontOf): Run[] {
  const runs: Run[] = [];
  let from = 0;
  let font: Font = {};
  const add = (to: number): void => addRun(runs, text.slice(from, to).replace(/\r\n?/g, '\n'), font);
  for (let index = 0; index < count; index++) {
    const start = Math.max(from, record.short());
    add(start);
    [from, font] = [start, fontOf(record.short())];
  }
  add(text.length);
  return runs;
}

/** Some programs state more strings than they write, so the table may end early. */
export function sharedStrings(record: BiffRecord, fontOf: FontOf): Run[][] {
  const strings: Run[][] = [];
  const stated = record.skip(4).long();
  while (strings.length < stated && record.hasMore) {
    const [length, flags] = [record.short(), record.byte()];
    const runCount = flags & RICH ? record.short() : 0;
    const phoneticBytes = flags & PHONETIC ? record.long() : 0;
    strings.push(runsOf(record.characters(length, flags), record, runCount, fontOf));
    record.skip(phoneticBytes);
  }
  return strings;
}
