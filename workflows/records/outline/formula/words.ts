import { say } from '../../../base/messages/index.ts';
import { fold } from '../../../base/text/fold.ts';
import { Absent, type Scalar, Series, Unknown, type Value } from './values.ts';

/** The usual ways of writing that a machine has a part, and that it has not. */
const YES = ['有', '是', '带', '具有', '具备', '配备', '配有', '装有', '√', '✓', 'yes', 'y'];
const NO = ['否', '不具备', '×', 'no', 'n'];
const ABSENT = /^(?:没有|无(?:此?(?:部件|机构|装置|结构|功能))?|[未不](?:配置?|配备|带|安?装|设))。?$/;

/** Whether the text says that a machine lacks something. */
export function isAbsent(text: string): boolean {
  return text.length <= 8 && ABSENT.test(fold(text));
}

function meaningOf(word: string): string {
  const folded = fold(word);
  return YES.includes(folded) ? '有' : NO.includes(folded) || isAbsent(word) ? '无' : folded;
}

export function sameWord(a: string, b: string): boolean {
  return a === b || meaningOf(a) === meaningOf(b);
}

export function isYesOrNo(word: string): boolean {
  return ['有', '无'].includes(meaningOf(word));
}

/**
 * A text that the outline has never heard of is unknown, because it may be another way of writing a word that it has.
 * To know 有 is also to know 无, and the other way round.
 */
export function heardOf(value: Value, mentioned: ReadonlySet<string>, name: string): Value {
  const words = [...mentioned];
  const checked = (item: Scalar): Scalar => {
    if (item instanceof Absent && words.some(isYesOrNo)) return '无';
    if (typeof item !== 'string' || words.some((word) => sameWord(word, item))) return item;
    if (isYesOrNo(item) && words.some(isYesOrNo)) return item;
    return new Unknown(say('lack.strangeWord', { name, words }));
  };
  return value instanceof Series ? value.with(value.items.map(checked)) : checked(value);
}
