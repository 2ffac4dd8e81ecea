import { distance } from 'fastest-levenshtein';
import type { CertificateRecord } from '../../certificates/record.ts';
import { anyOf, normalise } from '../../search/fold.ts';
import { productNamesIn } from '../../search/models.ts';
import { firmKey, nameKey } from '../../search/names.ts';
import { splitRenamed } from '../../search/renamed.ts';
import vocabulary from '../../search/vocabulary.json' with { type: 'json' };

type Simplify = (text: string) => string;

const COMMON = new RegExp(anyOf(vocabulary.commonWords), 'g');

/** These stand for no name, or name a dealer or a buyer. */
const NO_MAKER = /^(?:同[上前左]|[〃#"]|不详|未知|待|见|其[他它]|[A-Z\d]{15,18}$)|销售|经销|经营部|门市|合作社|农场/;

const within = (a: string, b: string): boolean => a !== '' && b !== '' && (a.includes(b) || b.includes(a));

/** Gives what is left of a firm's name without the words that every such firm has. */
export function coreOfFirm(name: string): string {
  return firmKey(name).replace(COMMON, '');
}

/** Two names may be one firm's when one is a part of the other, they differ only in common words, or one has a slip. */
function areAlike(a: string, b: string): boolean {
  const [coreOfA, coreOfB] = [coreOfFirm(a), coreOfFirm(b)];
  const hasSlip = Math.min(coreOfA.length, coreOfB.length) > 3 && distance(coreOfA, coreOfB) === 1;
  return (
    within(firmKey(a), firmKey(b)) ||
    hasSlip ||
    (Math.min(coreOfA.length, coreOfB.length) > 1 && within(coreOfA, coreOfB))
  );
}

/** Says whether a firm is a certificate's holder, by its present name or a former one. */
export function holds(
  { producer, formerProducers, factory, brand }: CertificateRecord,
  firm: string,
  simplify: Simplify,
): 'yes' | 'perhaps' | 'no' {
  // Lists print a renamed firm as 现:X(原:Y).
  const parted = (name: string): string[] => {
    const { current, former } = splitRenamed(normalise(simplify(name)));
    return [...current, ...former];
  };
  const [known, given] = [[producer, ...formerProducers].flatMap(parted), parted(firm)];
  if (given.some((name) => known.map(firmKey).includes(firmKey(name)))) return 'yes';
  // A nameplate may give the factory or the brand, which do not hold the certificate.
  const related = [...known, ...[factory ?? '', brand ?? ''].map(simplify)];
  return NO_MAKER.test(firm) || given.some((name) => related.some((each) => areAlike(name, each))) ? 'perhaps' : 'no';
}

/** Tells whether a text is a part of a certificate's product name, and so is no firm. */
export function isPartOfProduct({ product }: CertificateRecord, text: string, simplify: Simplify): boolean {
  return nameKey(simplify(product)).includes(nameKey(simplify(text)));
}

/** People name a machine more or less fully. Two names are of one kind of machine when one has the other's last verb, such as 喷雾. */
export function namesProduct(
  { product, category, model }: CertificateRecord,
  text: string,
  simplify: Simplify,
): boolean {
  const verbOf = (key: string): string =>
    /(\p{sc=Han}{2})[机器车](?:组|具)?$/u.exec(key.replace(/(?:联合)?(?:作业|一体)(?=机)/, ''))?.[1] ?? key;
  const given = nameKey(simplify(text).replace(/\([^()]*\)$/, ''));
  return [product, category ?? '', ...productNamesIn(model)].some((name) => {
    const known = nameKey(simplify(name).replace(/\([^()]*\)$/, ''));
    return known !== '' && (known.includes(verbOf(given)) || given.includes(verbOf(known)));
  });
}
