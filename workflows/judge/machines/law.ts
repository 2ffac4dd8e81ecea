import { type Day, shift } from '../../base/calendar/day.ts';
import { type Message, say } from '../../base/messages/index.ts';
import { fold } from '../../base/text/fold.ts';
import type { EventWith } from '../../records/dossier/events.ts';
import type { Kind } from '../../records/outline/outline.ts';
import { chineseNumber } from '../../records/tables/cells/characters.ts';
import type { Deadline } from '../results/index.ts';

// What 农业机械试验鉴定办法 (农业农村部令2018年第3号) lays down for every outline.

export const TIME_LIMITS: Record<Deadline['kind'], Pick<Deadline, 'article' | 'workingDays'>> = {
  review: { article: 13, workingDays: 10 },
  report: { article: 17, workingDays: 15 },
  retest: { article: 18, workingDays: 15 },
  certificate: { article: 20, workingDays: 10 },
};

/** Article 21 gives these terms. */
export const TERM_YEARS: Record<Kind, number> = { 推广: 5, 专项: 3 };

/** The day before the anniversary. That of 29 February is 1 March, so the term runs through 28 February. */
export function lastValidDay(issuedOn: Day, years: number): Day {
  const anniversary = shift(issuedOn, { years });
  return anniversary.slice(5) === issuedOn.slice(5) ? shift(anniversary, { days: -1 }) : anniversary;
}

/** The first day of a certificate's last six months (农业机械试验鉴定工作规范, article 25). */
export function registrableFrom(validUntil: Day): Day {
  return shift(shift(validUntil, { days: 1 }), { months: -6 });
}

/** The grounds of each ending, in the order of their items. */
export const ENDINGS = {
  撤销: { article: 25, grounds: ['quality', 'unfiled', 'changed', 'inspection', 'fraud', 'misuse', 'patent'] },
  注销: { article: 26, grounds: ['requested', 'lapsed', 'obsolete', 'licence', 'other'] },
} as const satisfies Record<EventWith<{ issues: 'ending' }>, object>;

/** Names the event that ends a certificate under this article. */
export function endingOf({ article }: { article: number }): keyof typeof ENDINGS {
  return article === ENDINGS.撤销.article ? '撤销' : '注销';
}

/** Article 11 (5): a revocation under one of these items of article 25 bars an application for five years. */
export const BAR = { items: [1, 5, 6, 7], years: 5 };

/** Article 25 (2): the time in which a new name or address must be filed. */
export const MONTHS_TO_FILE = 3;

const NUMERAL = String.raw`(\d+|[一二三四五六七八九十]+)`;
/** The citation opens the note, perhaps after the regulation's name. Further on, it could be one that is denied. */
const CITATION = new RegExp(
  String.raw`^(?:依据|根据|依照|按照?)?(?:《[^》]*》|(?:农业机械试验鉴定)?办法)?第?${NUMERAL}条(?:第[1一]款)?(?:第?\(${NUMERAL}\)项?|第?${NUMERAL}项)`,
);

function numberOf(numeral = ''): number | null {
  return /^\d+$/.test(numeral) ? Number(numeral) : chineseNumber(numeral);
}

/** Gives the words of an item of article 25 or 26, or null when there is no such item. */
export function groundNamed({ article, item }: { article: number; item: number | null }): Message | null {
  const ground = item && Object.values(ENDINGS).find((each) => each.article === article)?.grounds[item - 1];
  return ground ? say(`ground.${ground}`) : null;
}

/** A ground is a legal statement about a named firm, so it is taken from its item's number and never from words. */
export function groundOf(
  event: keyof typeof ENDINGS,
  note: string,
): { article: number; item: number | null; ground: Message | null } {
  const { article } = ENDINGS[event];
  const [, cited, bracketed, bare] = CITATION.exec(fold(note)) ?? [];
  const item = cited && numberOf(cited) === article ? numberOf(bracketed ?? bare) : null;
  const ground = groundNamed({ article, item });
  return { article, item: ground && item, ground };
}

/** Writes the item that an ending cites, as in 第25条第4项. It is empty when none is cited. */
export function citationOf(ended: { article: number; item: number | null } | null | undefined): string {
  return ended?.item ? `第${ended.article}条第${ended.item}项` : '';
}
