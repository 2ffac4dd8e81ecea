/** Decides the keys that tell makers apart. Each depends on other certificates than the one that it leads to. */
import { memoised } from '../../base/text/memo.ts';
import type { Hit } from './format.ts';
import { CODE_MARKS, forwardKey, LONGEST_KEY, LONGEST_SPELLING, MAKER } from './keys.ts';
import { modelKey, modelsOf } from './models.ts';
import { firmKey, holderNames, nameKey } from './names.ts';
import { readingsOf } from './pinyin.ts';

type Simplify = (text: string) => string;

/** A brand is typed in characters or in pinyin. */
function brandKeys(brand: string): string[] {
  const spelling = readingsOf(brand).replace(/\/\S+| /g, '');
  return spelling.length < LONGEST_SPELLING ? [brand, spelling] : [brand];
}

/**
 * Gives each certificate's further keys, in the order of `hits`. A firm's brand counts for all its certificates that
 * hold the word in a name, since lists often leave the brand out.
 */
export function makerKeys(hits: readonly Hit[], simplify: Simplify): string[][] {
  const keyOf = memoised(hits.length, (name) => firmKey(simplify(name)));
  const brandsOf = memoised(hits.length, (cell) =>
    cell.split(/[、,，;；/]/).map((brand) => nameKey(simplify(brand)).replace(/牌$/, '')),
  );
  const firmsOf = hits.map((hit) => holderNames(hit).map(keyOf));
  const brands = new Map<string, Set<string>>();
  // A model is one firm's for as long as all its certificates have a holder's name in common.
  const commonFirms = new Map<string, string[]>();
  const keys = hits.map((hit, at) => {
    const firms = firmsOf[at] ?? [];
    for (const firm of firms) brands.set(firm, new Set([...(brands.get(firm) ?? []), ...brandsOf(hit.brand)]));
    const models = firms.length > 0 ? Object.values(modelsOf(hit)).flat() : [];
    return models.flatMap((model) => {
      const key = modelKey(simplify(model));
      const before = commonFirms.get(key) ?? firms;
      const common = before.filter((firm) => firms.includes(firm));
      commonFirms.set(key, common);
      return before.length > 0 && common.length === 0 ? forwardKey(key) + CODE_MARKS.sharedModel : [];
    });
  });
  return hits.map((hit, at) => {
    const firms = firmsOf[at] ?? [];
    const names = [...firms, keyOf(hit.factory), ...brandsOf(hit.brand)];
    const inNames = [...brandsOf(hit.brand), ...firms.flatMap((firm) => [...(brands.get(firm) ?? [])])].filter(
      (brand) => brand.length > 1 && names.some((name) => name.includes(brand)),
    );
    const makers = [...firms, keyOf(hit.factory), ...[...new Set(inNames)].flatMap(brandKeys)];
    const all = [...makers.filter(({ length }) => length > 1).map((name) => name + MAKER), ...(keys[at] ?? [])];
    return all.filter(({ length }) => length <= LONGEST_KEY);
  });
}
