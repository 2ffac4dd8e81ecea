import type { Day } from '../../base/calendar/day.ts';
import { fold } from '../../base/text/fold.ts';
import { isEnding } from '../../records/dossier/events.ts';
import { parseDay } from '../../records/tables/cells/day.ts';
import { HISTORY_EVENTS, type HistoryEvent } from '../certificates/record.ts';

/** No list overturns an ending. Only another station's own export tells of that. */
const WORDS: Partial<Record<HistoryEvent, RegExp>> = {
  发证: /颁发|核发|新发|发证(?!机|日期|单位)|通过|有效(?!期)/,
  换证: /换证|换发|变更/,
  注册: /注册(?!地址|商标)|续展|延续|续期|延期/,
  撤销: /撤[销消证]|revoked/,
  注销: /注销|cancell?ed/,
};
/** These are slips for an ending, or endings that the Measures do not know. Such a certificate cannot be called valid. */
const OTHER_ENDING =
  /[撤撒徹彻澈注註吊][销消銷削肖锁]|暂停|作废|收回|撤回|废止|终止(?!日期|时间)|中止|取消|无效|suspended|withdrawn/;
/** A list of certificates 不含已撤销的 ends none of them. */
const EXCLUSION = /(?:不含|不包[含括]|[剔排扣]除|未被?)[已撤销注证、和及或与/]+/g;
/** Eight digits inside a digest are no day. */
const DIGEST = /[\da-f]{64}/g;
const DATE =
  /(?:有效期[至到]?:?)?(?:\d{4}[-/.年]\d{1,2}[-/.月]\d{1,2}|20\d\d[01]\d[0-3]\d(?!\d)|[〇零○一二三四五六七八九]{4}年.{1,2}月.{1,3}日)/g;
const NUMBERED = /^(?:\(?[一二三四五六七八九十\d]{1,2}[、.)]|附[件表]|表\d)/;

/** The events that a text speaks of. */
export function eventsIn(text: string): HistoryEvent[] {
  const typed = fold(text).replace(EXCLUSION, '');
  return HISTORY_EVENTS.filter((event) => WORDS[event]?.test(typed));
}

export function speaksOfEnding(text: string): boolean {
  return eventsIn(text).some(isEnding) || OTHER_ENDING.test(fold(text).replace(EXCLUSION, ''));
}

/** The titles over a section that starts with `title`. A numbered one takes the place of the numbered one before it. */
export function withTitle(titles: readonly string[], title: string): string[] {
  const numbered = (text: string): boolean => NUMBERED.test(fold(text));
  return [...titles.filter((each) => !numbered(title) || !numbered(each)), title];
}

/**
 * What the nearest title that says anything announces. It is `unclear` when a title speaks of an ending and of
 * something else, or only a sentence does: then no row may be taken for valid, or for ended, without saying so itself.
 */
export function announced(titles: readonly string[], sheet: string, path: string): HistoryEvent | 'unclear' | null {
  const file = path.slice(path.lastIndexOf('/') + 1);
  let unclear = false;
  for (const text of [...titles.toReversed(), sheet, file]) {
    const events = eventsIn(text);
    const [event = null] = events;
    const isSentence = /[。，,；]/.test(text);
    const isMixed = !isEnding(event) && speaksOfEnding(text);
    if (events.length === 1 && !isSentence && !isMixed && !(unclear && text === file)) return event;
    unclear ||= speaksOfEnding(text);
  }
  // A folder's name raises the question, but is too little to end a certificate by.
  return unclear || speaksOfEnding(path) ? 'unclear' : null;
}

/** The list's own day: the latest that its titles, closing lines or name give, apart from expiries and citations. */
export function dayIn(texts: readonly string[]): Day {
  const days = texts
    .filter((text) => !/[《]|根据|依据/.test(text))
    .flatMap((text) => fold(text).replace(DIGEST, ' ').match(DATE) ?? [])
    .map((text) => parseDay(text, { decimalMark: '.', dateOrder: 'unknown' }))
    .flatMap((day) => ('value' in day ? day.value : []));
  return days.sort().at(-1) ?? '';
}

export function yearIn(texts: readonly string[]): string {
  return texts.map((text) => /(?:^|\D)(20\d\d)年/.exec(text)?.[1]).find(Boolean) ?? '';
}

/** The body that a line such as `发证机构：某某鉴定站` names. A contact who follows it is no part of it. */
export function issuerIn(texts: readonly string[]): string {
  return (
    texts
      .map(
        (text) =>
          /(?:发证|鉴定|发布|颁证)(?:机构|单位)\s*[:：]\s*([^\s，,；;。:：(（\d]+?)(?=$|[\s，,；;。(（]|联系|电话)/.exec(
            text,
          )?.[1],
      )
      .find(Boolean) ?? ''
  );
}
