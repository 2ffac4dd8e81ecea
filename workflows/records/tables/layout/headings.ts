import { meanings } from '../../../base/quantities/index.ts';
import { fold } from '../../../base/text/fold.ts';
import { isReading } from '../declarations.ts';
import { columnOf, ORDINARY_EXTRA } from './columns.ts';

/** What a group of readings has besides its item, in the order of the columns that a turned table is given. */
export const LABELS = ['单位', '组', '日期', '样机', '作废'] as const;
export type Label = (typeof LABELS)[number];

/** What the first cell of a line, or the top cell of a column, says that the rest holds. */
export type Role = Label | 'counter' | 'reading' | 'aside' | 'other';

const COUNTER =
  /^(?:[测观]?测?点位?|[测重]?[次复]数?|小?段|样[品本]|读数|次序|顺序)?(?:序?号|编号)?(?:[/\\]项目)?$|^(?:no\.?|#|项目[/\\].+)$/;
const GROUP = /^(?:行程|小区|测区)号?$/;
const BRACKETS = /[(（[【]((?:[^()（）[\]【】]|\([^()]*\))*)[)）\]】]/g;

export function roleOf(text: string): Role {
  const typed = fold(text);
  const key = columnOf('measurements', text)?.key ?? '';
  const label = LABELS.find((each) => each === key) ?? (GROUP.test(typed) ? '组' : undefined);
  if (label) return label;
  if (key === '数值' || isReading(key) || /^\d+$/.test(typed)) return 'reading';
  if (key === '项目' || (typed !== '' && COUNTER.test(typed))) return 'counter';
  return ORDINARY_EXTRA.test(typed) && !splitHeading(text).unit ? 'aside' : 'other';
}

export function isUnit(text: string): boolean {
  return meanings(text.trim()).length > 0;
}

/** `开沟深度(mm)往` as its item, unit and group. Brackets that hold no unit belong to the item's name. */
export function splitHeading(heading: string): { item: string; unit: string; group: string } {
  const bracket = [...heading.matchAll(BRACKETS)].find((match) => match.index > 0 && isUnit(match[1] ?? ''));
  if (bracket) {
    const after = heading.slice(bracket.index + bracket[0].length).replace(/^[\s\-_—:：,，/]+/, '');
    const group = after.replace(/^[(（[【](.*)[)）\]】]$/, '$1');
    return { item: heading.slice(0, bracket.index).trim(), unit: bracket[1]?.trim() || '/', group };
  }
  const [, item, unit = '', group = ''] = /^(.+?)\s*[/／,，]\s*(\S+)\s*(.*)$/s.exec(heading) ?? [];
  return item && isUnit(unit) ? { item, unit, group } : { item: heading, unit: '', group: '' };
}

/** Whether a cell names an item and its unit. A garbled name does not, so that a wrong encoding is not chosen. */
export function isItemHeading(text: string): boolean {
  const { item, unit } = splitHeading(text);
  return unit !== '' && /^[^\ufffd,;\t|]*\p{sc=Han}[^\ufffd,;\t|]*$/u.test(item);
}

/** How much a line looks like headings over columns of readings. It stays under the 1 of a whole header. */
export function headingScore(cells: string[]): number {
  const counted = cells.length > 1 && /\p{sc=Han}/u.test(cells[0] ?? '') && roleOf(cells[0] ?? '') === 'counter';
  const count = cells.filter(isItemHeading).length + Number(counted);
  return count / (count + 4);
}
