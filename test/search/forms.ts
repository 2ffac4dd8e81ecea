/** The forms in which people ask for a certificate of `families`, each with what a right answer is. */
import { Converter } from 'opencc-js/cn2t';
import { pinyin } from 'pinyin-pro';
import { Dice } from '../support/dossiers/dice.ts';
import type { Fictional } from './certificates.ts';
import { LONGER, ownWord, type Member } from './families.ts';

export interface Question {
  text: string;
  /** Whether a certificate is what was asked for. No other may be called an exact match. */
  fits: (other: Member) => boolean;
  /** It names a model or number that is on record, so the first result must be called exact. */
  exact?: boolean;
  /** It has a slip, or can be read two ways, so no result may be called exact. */
  doubtful?: boolean;
  /** Its model was mistyped, so the page may say that no such model is on record. */
  mistyped?: boolean;
  /** The page must say to check the maker. */
  shared?: boolean;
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

/** What some forms must know of the whole register, so that they do not ask what has no one right answer. */
export function overview(members: Member[]) {
  const pairs = members.flatMap((member) => member.models.map((model) => ({ model, member })));
  const holders = Map.groupBy(pairs, ({ model }) => model);
  const allModels = [...holders.keys()].map(compact).join(' ');
  return {
    brands: new Set(members.map(({ entry }) => entry.brand)),
    holdersOf: (model: string) => holders.get(model)!.map(({ member }) => member),
    isInSomeModel: (text: string) => allModels.includes(compact(text)),
  };
}

/** A model without the marks that people leave out. */
function compact(model: string): string {
  return model
    .replace(/-|[()]/, '')
    .replace(/[()]/g, '')
    .replace('×', 'X');
}

function swapped(text: string, at: number): string {
  return text.slice(0, at) + text.charAt(at + 1) + text.charAt(at) + text.slice(at + 2);
}

/** Two neighbours that `kind` matches change places. Any model that is such a swap away is as right as the one meant. */
const swap =
  (kind: RegExp): Form =>
  ({ models: [own] }, other, { isInSomeModel }) => {
    const places = [...own!.matchAll(kind)].map(({ index }) => index);
    const text = places.length > 0 && swapped(own!, new Dice(other.entry.number).pick(places));
    if (!text || isInSomeModel(text)) return null;
    const meant = [...compact(text)].map((_, at) => swapped(compact(text), at));
    // 1BZ-65×5 is as well five of 1BZ-65.
    meant.push(compact(text.replace(/×5$/, '')));
    const fits = ({ models }: Member) => models.some((each) => meant.includes(compact(each)));
    return { text, fits, doubtful: true, mistyped: true };
  };

/** Each pair is a character of the firms' names, and one that sounds the same and is in none of them. */
const HOMOPHONES = new Map(
  '青清 金今 云芸 瑞锐 锦谨 望旺 星兴 枫丰 榆愉 湖胡 峰封 原元 谷古 鹿路 晨辰 启起 景井 嘉家 穗岁 禾合 田甜 茂贸 盛胜 泽则 涛滔 岳悦 翔祥 桥乔 泉全 辉晖'
    .split(' ')
    .map((pair) => [pair[0]!, pair[1]!]),
);
const soundOf = (text: string) => `${pinyin(text, { toneType: 'none' })} `;

/** The firm's name, or its own word alone, with one character wrong. Any firm that sounds the same is right. */
const homophone =
  (isFullName: boolean, withModel: boolean): Form =>
  ({ entry: { producer }, models: [own] }) => {
    const word = ownWord(producer);
    const character = [...word].find((each) => HOMOPHONES.has(each));
    if (!character) return null;
    const wrong = word.replace(character, HOMOPHONES.get(character)!);
    const name = isFullName ? producer.replace(word, wrong) : wrong;
    const fits = ({ entry, models }: Member) =>
      (!withModel || models.includes(own!)) &&
      [entry.producer, ...entry.formerProducers].some((each) =>
        soundOf(each).includes(soundOf(isFullName ? producer : word)),
      );
    return { text: withModel ? `${name} ${own}` : name, fits, doubtful: true };
  };

/** A text that names the member's firm and its model. */
const purchase =
  (write: (entry: Fictional, model: string) => string | false, claim: Partial<Question>): Form =>
  (member) => {
    const text = write(member.entry, member.models[0]!);
    return text
      ? { text, fits: (other) => ofFirm(member)(other) && hasModel(member.models[0]!)(other), ...claim }
      : null;
  };

type Form = (member: Member, other: Member, register: ReturnType<typeof overview>) => Question | null;

export const FORMS: Record<string, Form> = {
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
  // A family may hold both 1GQX-23 and 1GQX-23-5, so the quantity is 5.
  'X, a tab and a quantity': model((text) => `${text}\t5`),
  'X, a space and a quantity': ({ models: [own] }) => ({ text: `${own} 5`, fits: hasModel(own!), doubtful: true }),
  'a purchase in cells': purchase(({ producer, name }, own) => [17, producer, name, own, 5, '5,800', 1500].join('\t'), {
    exact: true,
  }),
  'a purchase with spaces': purchase(({ producer, name }, own) => [17, producer, name, own, 5, 5800, 1500].join(' '), {
    doubtful: true,
  }),
  'a purchase with its buyer and dealer': purchase(
    ({ producer, name }, own) =>
      [17, '虚构县', '虚构镇', '虚构农户', name, producer, own, 5, '虚构农机销售部', '5800.00', '1500.00'].join('\t'),
    { doubtful: true },
  ),
  'a model whose cell holds a name': model((text, entry) => entry.model.endsWith('机') && text),
  'that whole cell': model((_, entry) => entry.model.endsWith('机') && entry.model),
  '甲公司(原乙公司), with a model': purchase(
    ({ producer, formerProducers: [former = '虚构机械厂'] }, own) => `${producer}（原${former}） ${own}`,
    { exact: true },
  ),
  'two letters swapped': swap(/(?=[\dA-Z][A-Z])/g),
  'two digits swapped': swap(/(?=\d\d)/g),
  'a homophone in a firm': homophone(true, false),
  'a homophone in a firm, with a model': homophone(true, true),
  'a homophone in a brand, with a model': homophone(false, true),
  '杠 for the hyphen': model((text) => text.replaceAll('-', '杠')),
  "an invoice's line": model((text, { name }) => `*农业机械*${name} ${text} 台 1 5321.10 9% 478.90`),
  "an invoice's line with a bare figure": ({ entry: { name }, models: [own] }) => {
    const [, size] = /[A-Z]-(\d{3,4})$/.exec(own!) ?? [];
    const fits = ({ entry, models }: Member) =>
      entry.name.includes(name) && models.some((each) => each.split(/[^\d.]/).includes(size!));
    return size ? { text: `*农业机械*${name} ${size}`, fits, doubtful: true } : null;
  },
  'a model that several firms have': (member, _, { holdersOf }) => {
    const isRival = (other: Member) => !ofFirm(member)(other) && !ofFirm(other)(member);
    return holdersOf(member.models[0]!).some(isRival) ? { ...model((text) => text)(member)!, shared: true } : null;
  },
  "another firm's brand that starts this firm's name": ({ entry: { producer }, models: [own] }, _, { brands }) => {
    const word = ownWord(producer);
    const fits = ({ entry, models }: Member) =>
      models.includes(own!) &&
      [entry.producer, ...entry.formerProducers].some((name) => name.includes(word) && !name.includes(LONGER));
    return producer.includes(LONGER) && brands.has(word) ? { text: `${word} ${own}`, fits, trap: true } : null;
  },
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
