import { distance } from 'fastest-levenshtein';
import { type Message, say } from '../../../base/messages/index.ts';
import { unknownParts } from '../../../base/quantities/index.ts';
import { FUNCTIONS } from './functions.ts';

/** What spreadsheets, standards and Chinese texts call the functions of this language. */
const OTHER_NAMES: Record<string, string> = {
  'average avg 平均 平均值 均值': 'mean(x)',
  'stdev std stddev 标准差': 'sd(x)',
  stdevp: 'sdp(x)',
  'var variance 方差': 'sd(x)^2',
  变异系数: 'cv(x)',
  '求和 合计 总和': 'sum(x)',
  'maximum 最大 最大值': 'max(x)',
  'minimum 最小 最小值': 'min(x)',
  'range 极差': 'max(x) - min(x)',
  rms: 'sqrt(mean(x^2))',
  'countif len length 个数': 'count(x > 5 cm)',
  sumif: 'sum(if(x > 5 cm, x, 0))',
  'averageif filter': 'mean(where(x, x > 5 cm))',
  lg: 'log10(x)',
  log: 'log10(x), ln(x)',
  'pow power': 'x^n',
  'int trunc': 'floor(x)',
  'arctan arctg': 'atan(x)',
  tg: 'tan(x)',
  'vlookup xlookup 查表': 'lookup(表名, x)',
  'interp 插值': 'interpolate(表名, x)',
  'quantile 百分位数': 'percentile(x, 95)',
  'leq 能量平均': 'dbMean(x)',
  'linest 斜率': 'slope(y, x)',
  pi: 'pi',
};

/** A slip is one wrong letter in a name of some length. In a short name, one letter makes another function. */
function isSlip(typed: string, known: string): boolean {
  const apart = distance(typed.toLowerCase(), known.toLowerCase());
  const swapped = apart === 2 && [...typed].sort().join() === [...known].sort().join();
  // Neither asin nor sinh is a slip for sin.
  const extended = known.length < 5 && typed.includes(known);
  return (
    apart === 0 ||
    (known.length > 3 && typed.length > 3 && !extended && typed[0] === known[0] && (apart === 1 || swapped))
  );
}

export function unknownFunction(name: string): Message {
  const known = [...FUNCTIONS.keys(), 'lookup', 'interpolate', 'spec'];
  const other = Object.entries(OTHER_NAMES).find(([names]) => names.split(' ').includes(name.toLowerCase()))?.[1];
  const meant = other ?? known.find((each) => isSlip(name, each));
  return meant
    ? say('formula.unknownFunction', { name, known: [meant] })
    : say('formula.noSuchFunction', { name, known });
}

/** Names the part of a unit that is not known, and never guesses at another unit. */
export function unknownUnit(text: string, ownWords?: readonly string[]): Message {
  const [part] = unknownParts(text, ownWords);
  return part ? say('outline.unknownUnitPart', { text: part.trim() }) : say('outline.unreadableUnit', { text });
}
