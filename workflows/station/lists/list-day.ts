import type { Day } from '../../base/calendar/day.ts';
import { parseDay } from '../../records/tables/cells/day.ts';
import { plainWords } from './plain-words.ts';
import { isSentence } from './titles.ts';

export interface ListDays {
  /** The day to which the list tells how things stand. It is empty when no title or name gives one. */
  statusAsOf: Day;
  /** The day of what the list announces. It is empty for a list that gathers a span's events, or names another day too. */
  announcedOn: Day;
}

/** Eight digits inside a digest are no day. */
const DIGEST = /[\da-f]{64}/g;
const DATE =
  /\d{4}[-/.年]\d{1,2}[-/.月]\d{1,2}日?|20\d\d[01]\d[0-3]\d(?!\d)|[〇零○一二三四五六七八九]{4}年.{1,2}月.{1,3}日/g;
const EXPIRY = new RegExp(`有效期[至到]?:?(?:${DATE.source})`, 'g');
/** A day in such a line is that of a citation or a deadline. */
const OTHER_DAY = /《|根据|依据|请|日[之以]?前/;
const TAKES_EFFECT = new RegExp(`(?:${DATE.source})(?:起|生效)|生效(?:日期|时间)?[为:]?(?:${DATE.source})`, 'g');
const GATHERS = /截[至止]|汇总|历年|累计|以来|年度|季度|半年|更新|导出|打印/;

export function daysIn(text: string): Day[] {
  const typed = plainWords(text).replace(DIGEST, ' ').replace(EXPIRY, ' ');
  return (typed.match(DATE) ?? []).flatMap((each) => {
    const day = parseDay(each, { decimalMark: '.', dateOrder: 'unknown' });
    return 'value' in day ? day.value : [];
  });
}

/**
 * `texts` are the titles above some rows, the sheet's name and the file's, the nearest first. `lines` has the closing lines
 * too. Those never give the list its day, but they may say that its decision took effect on another.
 */
export function listDays(texts: readonly string[], lines: readonly string[]): ListDays {
  const dated = texts.filter((text) => !isSentence(text) && !OTHER_DAY.test(plainWords(text))).map(daysIn);
  const days = dated.find((some) => some.length > 0) ?? [];
  const statusAsOf = days.sort().at(-1) ?? '';
  const effective = lines.flatMap((line) => plainWords(line).match(TAKES_EFFECT) ?? []).flatMap(daysIn);
  const isOfOneDay =
    [...days, ...effective].every((day) => day === statusAsOf) && !GATHERS.test(plainWords(texts.join()));
  return { statusAsOf, announcedOn: isOfOneDay ? statusAsOf : '' };
}

export function yearIn(texts: readonly string[]): string {
  return texts.map((text) => /(?:^|\D)(20\d\d)年/.exec(text)?.[1]).find(Boolean) ?? '';
}
