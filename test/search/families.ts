/**
 * A fictional register in which each model has near relatives. What is right is known from the parts that a model
 * was made of, and never from the code under test.
 */
import { Dice } from '../support/dossiers/dice.ts';
import { certificate, certificates, type Fictional } from './certificates.ts';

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
  if (chance === 90 || chance === 91) return { fields: { model: `${model}型多功能作业机` }, models: [model] };
  if (chance >= 92) return { fields: { model, covered: [`${model}K`] }, models: [model, `${model}K`] };
  return { fields: { model }, models: [model] };
}

/** A few firms are named as another is with this added, as 大华宝来 is beside 大华. */
export const LONGER = '宝来';

/** The two characters of a firm's name that come before its trade. */
export function ownWord(producer: string): string {
  return /(..)(?:农|机|智能|重工)/.exec(producer.replace(LONGER, ''))![1]!;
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
      const maker = dice.int(1, 3) === 1 ? base : head;
      const word = ownWord(maker.producer);
      const own = dice.int(1, 25) === 1 ? word + LONGER : word;
      const [producer, province] = [maker.producer.replace(word, own), maker.province];
      const { fields, models } = printed(model, dice);
      const brand = dice.int(1, 2) === 1 ? own : '';
      const entry = certificate({ ...base, producer, province, name: head.name, brand, covered: [], ...fields });
      members.push({ entry, models, absent });
    }
  }
  const held = new Set(members.flatMap(({ models }) => models));
  return members.map((member) => (held.has(member.absent!) ? { ...member, absent: undefined } : member));
}
