import type { Deadline } from '../findings/appraisal.ts';
import { type Day, shift } from '../calendar/day.ts';
import { type Message, say } from '../messages/message.ts';
import type { Kind } from '../outline/outline.ts';

// What 农业机械试验鉴定办法 (农业农村部令2018年第3号) lays down for every outline.

export const TIME_LIMITS: Record<Deadline['kind'], Pick<Deadline, 'article' | 'workingDays'>> = {
  review: { article: 13, workingDays: 10 },
  report: { article: 17, workingDays: 15 },
  retest: { article: 18, workingDays: 15 },
  certificate: { article: 20, workingDays: 10 },
};

/** Article 21. */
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

export const ENDINGS = {
  撤销: {
    article: 25,
    grounds: [
      ['patent', /专利/],
      ['fraud', /欺诈|欺骗|骗取|贿赂|行贿|造假|弄虚作假/],
      [
        'misuse',
        /(涂改|转让|伪造|冒用|滥用|出租|出借|超范围|违规).*(证书|标志)|(证书|标志).*(涂改|转让|伪造|冒用|滥用|违规|不当)/,
      ],
      ['unfiled', /名称|地址|更名|迁址/],
      ['changed', /变更|变化|重新.*鉴定/],
      ['inspection', /抽查|监督|检查.*不合格/],
      ['quality', /质量|投诉/],
    ],
  },
  注销: {
    article: 26,
    grounds: [
      ['obsolete', /淘汰/],
      ['licence', /执照/],
      ['lapsed', /届满|期满|到期|过期|未.*注册/],
      ['requested', /申请|自愿|主动/],
      ['other', /./],
    ],
  },
} as const;

/** The ground that a log's own words name. They are always shown beside it. */
export function groundOf(event: keyof typeof ENDINGS, words: string): Message | null {
  const ground = ENDINGS[event].grounds.find(([, pattern]) => pattern.test(words))?.[0];
  return ground ? say(`ground.${ground}`) : null;
}
