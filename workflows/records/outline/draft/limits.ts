import { tight } from './issued.ts';
import { isUnit, unitName } from './sheet.ts';

/** A limit that a sentence states, such as 风速不大于3m/s. */
export interface StatedLimit {
  /** The words before it, which say what is limited. */
  subject: string;
  unit: string;
  /** It is null when the sentence limits it by something other than a plain figure. */
  limit: string | null;
  phrase: string;
}

const SIGNS: [RegExp, string][] = [
  [/不[应得]?(?:大于|超过|高于|多于)|最大|≤/, '≤'],
  [/不[应得]?(?:小于|少于|低于)|最小|≥/, '≥'],
];
const STATED =
  /^(.*?)应?(不[应得]?(?:大于|超过|高于|多于|小于|少于|低于)|[≤≥]|(?<=最[大小].{1,4})为|(?=\d[\d.]*[a-zA-Z%℃]*～))(?:([\d.]+)[a-zA-Z%℃]*～)?(\(?[\d.]+)(dB\(A\)|[a-zA-Z%℃°Ω²³/·]*)(.*)$/;

export function limitsIn(text: string): StatedLimit[] {
  return tight(text.replaceAll('\n', '。'))
    .split(/[，；。：,;]/)
    .flatMap((phrase) => {
      const [, before, words = '', low, digits = '', written = '', after = ''] = STATED.exec(phrase) ?? [];
      const computed = digits.startsWith('(');
      // A range with no subject, or one of soil layers, says where to measure and limits nothing.
      if (low && (!before || before.includes('层'))) return [];
      if (before === undefined || !(computed || (written && isUnit(written)))) return [];
      const sign = SIGNS.find(([pattern]) => pattern.test(words === '为' ? before : words))?.[1];
      // In 宽度不小于300mm的脚踏板, the thing that is limited comes after its limit.
      const owner = /^的(?:防滑)?(\p{sc=Han}{2,4}?)(?:和|$)/u.exec(after)?.[1] ?? '';
      const subject =
        owner +
        before
          .replace('测定区', '测区')
          .replace(/区(?=和|$).*/, '区长度')
          .replace(/^.*(?:应装有|应有|留有|调整使|对样机进行|[()])|最[大小]|的|应$/g, '');
      const limit = computed ? null : low ? `${low}～${digits}` : sign && `${sign}${digits}`;
      return limit === undefined ? [] : { subject, unit: unitName(written), limit, phrase };
    });
}

/** The limit in a cell of a table of requirements, in the outline's spelling and with its unit. */
export function limitOfCell(cell: string, rowUnit: string): { limit: string; unit: string } | null {
  const [, limit, unit = ''] =
    /^(?:[^\d≤≥<>]*?(?=[≤≥]))?([≤≥<>]-?[\d.]+|[\d.]+%?[±～][\d.]+)([^\d(,，；]*)$/.exec(tight(cell)) ?? [];
  const chosen = unitName(unit || rowUnit);
  return limit && isUnit(chosen) ? { limit: limit.replace('%', ''), unit: chosen } : null;
}
