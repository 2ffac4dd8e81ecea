/** Looks up a whole model or number. */
import { CODE_MARKS, forwardKey } from './keys.ts';
import { modelKey, numberKey } from './models.ts';
import type { IndexReader } from './reader.ts';
import { either, isEmpty, type CertificateSet } from './sets.ts';

/** A model or a number that the query gives whole. */
export interface Code {
  text: string;
  /** The query gives it as a former model, after 原. */
  former: boolean;
  /** The certificates that have it whole. */
  holders: CertificateSet;
  /** Those of them for which it is not a covered or former model. */
  owners: CertificateSet;
  /** True when it is the number of a certificate or a report on record. */
  isNumber: boolean;
  /** True when several firms have a model of this name. */
  isShared: boolean;
  /** The longer code that it makes with what was typed beside it, if the query can be read that way too. */
  longer?: Code;
}

export async function codeOf(index: IndexReader, text: string, former: boolean): Promise<Code> {
  const whole = async (kind: 'model' | 'number', key: string, mark: string): Promise<CertificateSet> =>
    index.mayBe(kind, key) ? index.find(forwardKey(key) + mark) : index.none();
  const [models, otherModels, shared, numbers] = await Promise.all([
    whole('model', modelKey(text), CODE_MARKS.model),
    whole('model', modelKey(text), CODE_MARKS.otherModel),
    whole('model', modelKey(text), CODE_MARKS.sharedModel),
    whole('number', numberKey(text), CODE_MARKS.number),
  ]);
  const owners = either(models, numbers);
  const holders = either(owners, otherModels);
  return { text, former, owners, holders, isNumber: !isEmpty(numbers), isShared: !isEmpty(shared) };
}

export function isOnRecord({ holders }: Code): boolean {
  return !isEmpty(holders);
}
