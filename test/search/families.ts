/**
 * A fictional register in which each model has near relatives, and the forms in which people ask for one. What is
 * right is known from the parts that a model was made of, and never from the code under test.
 */
import { Converter } from 'opencc-js/cn2t';
import type { IndexReader } from '../../workflows/station/search/reader.ts';
import { search } from '../../workflows/station/search/search.ts';
import { Dice } from '../support/dossiers/dice.ts';
import { AS_OF, certificate, certificates, type Fictional } from './certificates.ts';

export interface Member {
  entry: Fictional;
  /** The models that it is certified under, each in one plain spelling. The first is its own. */
  models: string[];
  /** A model of its family that no certificate has. */
  absent?: string;
}

/** Each makes a near relative from a series such as 1GQX and a size such as 23. */
const RELATIVES: ((series: string, size: number) => string)[] = [
  (series, size) => `${series}-${size}`,
  (series, size) => `${series}-${size}5`,
  (series, size) => `${series}-${size}.5`,
  (series, size) => `${series}-${size}/5`,
  (series, size) => `${series}-${size}-5`,
  (series, size) => `${series}-${size}×5`,
  (series, size) => `${series}-${size}+`,
  (series, size) => `${series}-${size}C`,
  (series, size) => `${series}-${size}(G4)`,
  (series, size) => `${series}Y-${size}`,
  (series, size) => `${series}-${size + 1}`,
];

/** How a list prints a model, with the further models that this gives the certificate. */
function printed(model: string, dice: Dice): { fields: Partial<Fictional>; models: string[] } {
  const chance = dice.int(1, 100);
  const isPlain = /-\d+$/.test(model) && !/\d-\d/.test(model);
  if (chance <= 14 && !model.includes('(')) {
    const renamed = chance <= 9 ? `${model}E(G4)` : `${model}N`;
    const fields = chance % 2 ? { model: `现:${renamed}(原:${model})` } : { model: renamed, formerModels: [model] };
    return { fields, models: [renamed, model] };
  }
  if (chance <= 30 && isPlain) return { fields: { model: `${model}.0` }, models: [model] };
  if (chance <= 45 && isPlain) return { fields: { model: `${model}(A、B)` }, models: [`${model}A`, `${model}B`] };
  if (chance >= 92) return { fields: { model, covered: [`${model}K`] }, models: [model, `${model}K`] };
  return { fields: { model }, models: [model] };
}

/** One firm makes most of a family, and other firms make the rest, sometimes under the very same model. */
export function families(count: number, seed = 1): Member[] {
  const dice = new Dice(`families ${seed}`);
  const bases = certificates(count, seed);
  const members: Member[] = [];
  while (members.length < count) {
    const head = bases[members.length]!;
    const [series, size] = [head.model.split('-')[0]!, dice.pick([dice.int(2, 12), dice.int(13, 400)])];
    const absent = dice.pick(RELATIVES)(series, size);
    const relatives = Array.from({ length: dice.int(3, 8) }, () => dice.pick(RELATIVES)(series, size));
    for (const model of relatives.filter((each) => each !== absent)) {
      const base = bases[members.length];
      if (!base) break;
      const { producer, province } = dice.int(1, 3) === 1 ? base : head;
      const { fields, models } = printed(model, dice);
      const brand = dice.int(1, 2) === 1 ? /(..)(?:农|机|智能|重工)/.exec(producer)![1]! : '';
      const entry = certificate({ ...base, producer, province, name: head.name, brand, covered: [], ...fields });
      members.push({ entry, models, absent });
    }
  }
  const held = new Set(members.flatMap(({ models }) => models));
  return members.map((member) => (held.has(member.absent!) ? { ...member, absent: undefined } : member));
}

export interface Question {
  text: string;
  /** Whether a certificate is what was asked for. No other may be called an exact match. */
  fits: (other: Member) => boolean;
  /** It names a model or number that is on record, so the first result must be called exact. */
  exact?: boolean;
  /** Nothing fits, and all that is measured is that nothing is called exact. */
  trap?: boolean;
}

const toTraditional = Converter({ from: 'cn', to: 'tw' });
const fullWidth = (text: string) => text.replace(/[!-~]/g, (each) => String.fromCharCode(each.charCodeAt(0) + 0xfee0));
const hasModel = (model: string) => (other: Member) => other.models.includes(model);
const ofFirm = (member: Member) => (other: Member) =>
  [other.entry.producer, ...other.entry.formerProducers].includes(member.entry.producer);

/** The member's model, respelled. There is no question when the respelling does not apply to it. */
const model =
  (respell: (model: string, entry: Fictional) => string | false, which = 0) =>
  ({ models, entry }: Member): Question | null => {
    const text = models[which] && respell(models[which], entry);
    return text ? { text, fits: hasModel(models[which]!), exact: true } : null;
  };

/** The member's firm, respelled, and alone or with its model. */
const firm =
  (respell: (entry: Fictional) => string | false, withModel: boolean) =>
  (member: Member): Question | null => {
    const [name, own] = [respell(member.entry), member.models[0]!];
    if (!name || name === member.entry.producer) return null;
    if (!withModel) return { text: name, fits: ofFirm(member) };
    return { text: `${name} ${own}`, fits: (other) => ofFirm(member)(other) && hasModel(own)(other), exact: true };
  };

const FIRM_FORMS: Record<string, (entry: Fictional) => string | false> = {
  '某某农机 for 某某农业机械有限公司': ({ producer }) => producer.replace('农业机械有限公司', '农机'),
  'a firm with 省 added': ({ producer, province }) =>
    !/新疆|内蒙古|重庆|西藏/.test(province) && producer.replace(province, `${province}省`),
  有限责任公司: ({ producer }) => producer.replace('有限', '有限责任'),
  'traditional characters': ({ producer }) => toTraditional(producer),
  'radicals from a PDF': ({ producer }) => producer.replace('长', '⻓').replace('山', '⼭').replace('龙', '⻰'),
};

export const FORMS: Record<string, (member: Member, other: Member) => Question | null> = {
  'a number': ({ entry }) => ({
    text: `证书编号：${entry.number}`,
    fits: (other) => other.entry === entry,
    exact: true,
  }),
  'a report number': ({ entry }) => ({ text: entry.report, fits: (other) => other.entry === entry, exact: true }),
  'a model': model((text) => text),
  'full width': model(fullWidth),
  'lower case without the hyphen': model((text) => text.toLowerCase().replace('-', '')),
  'a space for the hyphen': model((text) => text.replace('-', ' ')),
  'X型 and the product': model((text, { name }) => `${text}型${name}`),
  '型号：X': model((text) => `型号：${text}`),
  'X 1台': model((text) => `${text} 1台`),
  'a sentence': model((text, { name }) => `请问${text} ${name}有没有补贴`),
  '国四 for (G4)': model((text) => text.includes('(G4)') && text.replace('(G4)', '国四')),
  '国四 apart': model((text, { name }) => text.includes('(G4)') && `国四${name} ${text.replace('(G4)', '')}`),
  '7 for 7.0': model((text, entry) => entry.model.endsWith('.0') && text),
  '7.0 for 7': model((text) => /[A-Z]-\d+$/.test(text) && `${text}.0`),
  'x for ×': model((text) => text.includes('×') && text.replace('×', 'x')),
  '* for ×': model((text) => text.includes('×') && text.replace('×', '*')),
  'a + or a /': model((text) => /[+/]/.test(text) && text),
  '收获机 for 收割机': model((text, { name }) => name.includes('收割') && `${text} ${name.replace('收割', '收获')}`),
  '2BX-6B of 2BX-6(A、B)': model((text, entry) => entry.model.includes('、') && text, 1),
  '2BX-6(A、B)': model((_, entry) => entry.model.includes('、') && entry.model),
  'a covered or former model': model((text) => text, 1),
  '现:X(原:Y)': ({ entry, models: [now, before] }) =>
    entry.model.startsWith('现') || entry.formerModels.length > 0
      ? { text: `现:${now}(原:${before})`, fits: hasModel(now!), exact: true }
      : null,
  某某牌: ({ entry: { brand } }) => (brand ? { text: `${brand}牌`, fits: ({ entry }) => entry.brand === brand } : null),
  '某某牌X型 and the product': ({ entry: { brand, name }, models: [own] }) => {
    const fits = (other: Member) => hasModel(own!)(other) && JSON.stringify(other.entry).includes(brand);
    return brand ? { text: `${brand}牌${own}型${name}`, fits, exact: true } : null;
  },
  'a row of a subsidy list': ({ entry, models: [own] }) => ({
    text: [entry.producer, entry.name, own, entry.number, '2025-01-01', '5800元'].join('\t'),
    fits: (other) => other.entry === entry,
    exact: true,
  }),
  'a firm and a product without a space': (member) => ({
    text: member.entry.producer.replace('有限公司', '') + member.entry.name,
    fits: (other) => ofFirm(member)(other) && other.entry.name.includes(member.entry.name),
  }),
  'a firm and an unknown word': (member) => ({ text: `${member.entry.producer} 红颜色`, fits: ofFirm(member) }),
  ...Object.fromEntries(
    Object.entries(FIRM_FORMS).flatMap(([name, respell]) => [
      [name, firm(respell, false)],
      [`${name}, with a model`, firm(respell, true)],
    ]),
  ),
  'a relative that is not on record': ({ absent, entry }) =>
    absent ? { text: `${absent}型${entry.name}`, fits: () => false, trap: true } : null,
  'that relative with a space, and the firm': ({ absent, entry }) =>
    absent ? { text: `${entry.producer} ${absent.replace('-', ' ')}`, fits: () => false, trap: true } : null,
  '国四 for a model without it': ({ entry, models: [own] }) =>
    own!.includes('(G4)') ? null : { text: `${own} ${entry.name} 国四`, fits: hasModel(`${own}(G4)`), trap: true },
  "another firm's name": ({ models: [own] }, other) => ({
    text: `${other.entry.producer} ${own}`,
    fits: (each) => ofFirm(other)(each) && hasModel(own!)(each),
    trap: true,
  }),
  'a firm that is not on record': ({ entry, models: [own] }) => ({
    text: `${entry.producer.replace(/.(?=农|机|智能|重工)/, '')} ${own}`,
    fits: () => false,
    trap: true,
  }),
  "another certificate's number": ({ models: [own] }, other) => ({
    text: `${other.entry.number} ${own}`,
    fits: (each) => each === other && hasModel(own!)(each),
    trap: true,
  }),
};

export interface Score {
  form: string;
  asked: number;
  /** The questions whose first result was wrong, or was right and not called exact when it should have been. */
  missed: string[];
  /** The questions with a result that was wrongly called exact. */
  overclaimed: string[];
}

/** Asks up to `most` questions of each form. `open` gives the index for each. */
export async function scoreForms(members: Member[], open: () => Promise<IndexReader>, most: number): Promise<Score[]> {
  const byNumber = new Map(members.map((member) => [member.entry.number, member]));
  const scores: Score[] = [];
  for (const [form, ask] of Object.entries(FORMS)) {
    const dice = new Dice(form);
    const score: Score = { form, asked: 0, missed: [], overclaimed: [] };
    for (let tries = 0; score.asked < most && tries < 200 * most; tries += 1) {
      const question = ask(dice.pick(members), dice.pick(members));
      if (!question) continue;
      score.asked += 1;
      const { hits } = await search(await open(), { text: question.text }, AS_OF);
      const fits = ({ number }: { number: string }) => question.fits(byNumber.get(number)!);
      const isRight = hits[0] && fits(hits[0]) && hits[0].exact === (question.exact ?? false);
      if (!question.trap && !isRight) score.missed.push(question.text);
      if (hits.some((hit) => hit.exact && !fits(hit))) score.overclaimed.push(question.text);
    }
    scores.push(score);
  }
  return scores;
}
