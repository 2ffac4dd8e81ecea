import type { Run } from '../workbook/content.ts';
import type { BiffRecord } from './records.ts';

const [PHONETIC, RICH] = [0x04, 0x08];

export type IsStruck = (font: number) => boolean;

/** Reads `count` changes of font, and cuts the text at them. What stands before the first has the cell's own font. */
export function runsOf(text: string, record: BiffRecord, count: number, isStruck: IsStruck): Run[] {
  const runs: Run[] = [];
  let from = 0;
  let struck: boolean | undefined;
  const add = (to: number): void => void runs.push({ text: text.slice(from, to).replace(/\r\n?/g, '\n'), struck });
  for (let index = 0; index < count; index++) {
    const [start, next] = [Math.max(from, record.short()), isStruck(record.short())];
    if (next === struck) continue;
    add(start);
    [from, struck] = [start, next];
  }
  add(text.length);
  return runs;
}

/** Some programs state more strings than they write, so the table may end early. */
export function sharedStrings(record: BiffRecord, isStruck: IsStruck): Run[][] {
  const strings: Run[][] = [];
  const stated = record.skip(4).long();
  while (strings.length < stated && record.hasMore) {
    const [length, flags] = [record.short(), record.byte()];
    const runCount = flags & RICH ? record.short() : 0;
    const phoneticBytes = flags & PHONETIC ? record.long() : 0;
    strings.push(runsOf(record.characters(length, flags), record, runCount, isStruck));
    record.skip(phoneticBytes);
  }
  return strings;
}
