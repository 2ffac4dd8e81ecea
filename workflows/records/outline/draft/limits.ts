import { tight } from './issued.ts';
import { isUnit, unitName } from './sheet.ts';

/** A limit that a sentence states, such as 风速不大于3m/s. */
export interface StatedLimit {
  /** The words before it, which say what is limited. It is empty when they cannot be told. */
  subject: string;
  /** It is null when the phrase could not be read. */
  unit: string | null;
  /** It is null unless the phrase holds one thing to one plain figure. */
  limit: string | null;
  phrase: string;
  /** The whole sentence, if the limit may hold only in some case. */
  condition: string | null;
}

const SIGNS: [RegExp, string][] = [
  [/不[应得]?(?:大于|超过|高于|多于)|最大|≤/, '≤'],
  [/不[应得]?(?:小于|少于|低于)|最小|≥/, '≥'],
];
const STATED =
  /^(\D*?)应?(不[应得]?(?:大于|超过|高于|多于|小于|少于|低于)|[≤≥]|(?<=最[大小].{1,4})为|(?=-?\d[\d.]*[a-zA-Z%℃]*～))(?:(-?[\d.]+)([a-zA-Z%℃]*)～)?(-?[\d.]+)(dB\(A\)|[a-zA-Z%℃°Ω²³/·]*)(.*)$/;

/** Matches any wording of a limit, which is far more than can be read as one. */
const LIMITING =
  /(?:[大小高低多少长短]于|超[过出]|[≤≥<>±]|至[少多]|最[多少]|达到|最[大小高低].{0,6}为|[上下]限为|应为|应在|控制在).{0,12}?(?:\d|[一二两三四五六七八九十半](?:分之|[个倍台人名次年米]|小时))|为-?[\d.]+[a-zA-Z%℃°]|\d[^\d]{0,5}(?:[以之][上下内]|～-?\d)/;
/** Matches the words that make a limit hold for some machines or in some case only. */
const CONDITIONAL =
  /(?<![小同及定工用计瞬暂随])时(?![间速长刻])|(?<![适相])当(?![地天日])|若|如果|如[有为无]|对于|否则|其[他余它]|除外|除非|情况下|条件下|，或|[水旱]田|[大中小微轻重]型|(?<![方型模公形])式|^(?:不?带|装?有|无|采用|配)[^，应]*的|的(?:机具|机型|机器|产品)?，|者(?:，|应|不)|\d[^，的]{0,6}的[^，的应]{0,6}[机车]/;
/** Matches a phrase such as 整机质量不大于8000kg时, which says when a limit holds and is not one itself. */
const CASE = /[^小同]时$|的(?:.{0,8}(?:[机车]|机具|机型|机器|产品))?$|^(?:当|若|如果|对于)/;

export function sentencesOf(text: string): string[] {
  return tight(text.replaceAll('\n', '。'))
    .replace(/(?<=\d),(?=\d{3}(?!\d))/g, '')
    .replace(/(?<=\d[cdhk]?m)[23](?!\d)/g, (power) => (power === '2' ? '²' : '³'))
    .split(/[。；;]/)
    .filter(Boolean);
}

export function statesLimit(sentence: string): boolean {
  return LIMITING.test(sentence);
}

export function isConditional(text: string): boolean {
  return CONDITIONAL.test(tight(text));
}

function readPhrase(phrase: string): Pick<StatedLimit, 'subject' | 'unit' | 'limit'> | null {
  const [, before, words = '', low, lowUnit, digits = '', written = '', after = ''] = STATED.exec(phrase) ?? [];
  // A range of soil layers says where to measure, and limits nothing.
  if (/层.*～/.test(phrase) || /^[\d.]+[a-z]*～[\d.]+cm(和|$)/.test(phrase)) return null;
  if (before === undefined || !written || !isUnit(written)) return { subject: '', unit: null, limit: null };
  const sign = SIGNS.find(([pattern]) => pattern.test(words === '为' ? before : words))?.[1];
  // In 宽度不小于300mm的脚踏板, the thing that is limited comes after its limit. In 5%的额定转速, it does not.
  const owner = written === '%' ? '' : (/^的(?:防滑)?(\p{sc=Han}{2,4}?)(?:和|$)/u.exec(after)?.[1] ?? '');
  const subject =
    owner +
    before
      .replace('测定区', '测区')
      .replace(/区(?=和|$).*/, '区长度')
      .replace(/^.*(?:应装有|应有|留有|调整使|对样机进行|[()])|最[大小]$|的|应?[在为]?$/g, '')
      .replace(words === '为' ? /最[大小]/ : '', '');
  // An accuracy of 不低于0.1 g is at most 0.1 g, and a phrase such as 长和宽均 limits two things.
  const isPlain =
    !/精度|准确度|分度值|[、和及与或].*(?:均|分别)|不[应得宜]?在/.test(before) &&
    (!lowUnit || lowUnit === written) &&
    (/^(之间|范围内)?$/.test(after) || (owner !== '' && !/\d/.test(after)));
  const limit = low ? `${low}～${digits}` : sign && `${sign}${digits}`;
  return { subject, unit: unitName(written), limit: (isPlain && limit) || null };
}

/** Gives every limit that the text seems to state. `stem` is what leads into it, and may hold its condition. */
export function limitsIn(text: string, stem = ''): StatedLimit[] {
  return sentencesOf(text).flatMap((sentence) => {
    const condition = isConditional(stem) || isConditional(sentence) ? tight(stem) + sentence : null;
    const phrases = sentence.split(/[，：,:]|(?<=[^小同]时)(?![间速长刻])|并?且/).filter(statesLimit);
    const limiting = phrases.filter((phrase) => !CASE.test(phrase));
    // With no word of obligation, the first of several limits may be the case in which the others hold.
    const isQualified =
      limiting.length < phrases.length || (phrases.length > 1 && !/[应须得]|最[大小]/.test(phrases[0] ?? ''));
    return (limiting.length ? limiting : phrases.slice(-1)).flatMap((phrase) => {
      const read = limiting.length ? readPhrase(phrase) : { subject: '', unit: null, limit: null };
      return read ? { ...read, phrase, condition: condition ?? (isQualified ? sentence : null) } : [];
    });
  });
}

/** The limit in a cell of a table of requirements, in the outline's spelling and with its unit. */
export function limitOfCell(cell: string, rowUnit: string): { limit: string; unit: string } | null {
  const [, limit, unit = ''] =
    /^(?:[^\d≤≥<>]*?占比)?([≤≥<>]-?[\d.]+|[\d.]+(?:%?～|%±|±)[\d.]+)([^\d(,，；]*)$/.exec(tight(cell)) ?? [];
  const chosen = unitName(unit || rowUnit);
  // In a row of millimetres, 15±2% is no limit on a percentage. With no unit at all, it could be either.
  if (limit && /\d±/.test(limit) && chosen === '%' && unitName(rowUnit) !== '%') return null;
  return limit && isUnit(chosen) ? { limit: limit.replace('%', ''), unit: chosen } : null;
}
