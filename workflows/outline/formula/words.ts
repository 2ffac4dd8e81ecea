import { say } from '../../messages/message.ts';
import { fold } from '../../text/fold.ts';
import { type Scalar, Series, Unknown, type Value } from './values.ts';

/** The usual ways of writing that a machine has a part, and that it has not. */
const YES = ['有', '是', '带', '具有', '具备', '配备', '配有', '装有', '√', '✓', 'yes', 'y'];
const NO = ['无', '否', '不带', '没有', '不具备', '未配备', '未装', '/', '×', 'no', 'n'];

function meaningOf(word: string): string {
  const folded = fold(word);
  return YES.includes(folded) ? '有' : NO.includes(folded) ? '无' : folded;
}

export function sameWord(a: string, b: string): boolean {
  return a === b || meaningOf(a) === meaningOf(b);
}

function isYesOrNo(word: string): boolean {
  return ['有', '无'].includes(meaningOf(word));
}

/**
 * A text that the outline has never heard of is unknown, because it may be another way of writing a word that it has.
 * To know 有 is also to know 无, and the other way round.
 */
export function heardOf(value: Value, mentioned: ReadonlySet<string>, name: string): Value {
  const words = [...mentioned];
  const checked = (item: Scalar): Scalar => {
    if (typeof item !== 'string' || words.some((word) => sameWord(word, item))) return item;
    if (isYesOrNo(item) && words.some(isYesOrNo)) return item;
    return new Unknown(say('lack.strangeWord', { name, words }));
  };
  return value instanceof Series ? value.with(value.items.map(checked)) : checked(value);
}
