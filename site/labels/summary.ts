import type { Hit } from '../../workflows/station/search/format.ts';
import type { Label } from './label.ts';
import { layout } from './layout.ts';
import { register } from './register.ts';

/** A list of endings may give nothing but the number. */
export function titleOf({ model, name, number }: Hit): string {
  return `${model} ${name}`.trim() || number;
}

/** The small print of a certificate in a list. One that was withdrawn shows no last day, which might be taken as good. */
export function factsOf(summary: Hit): [Label, string][] {
  const { status, producer, factory } = summary;
  const facts: [Label, string][] = [
    [register.number, summary.number],
    [register.validUntil, status === 'valid' || status === 'expired' ? summary.validUntil : ''],
    [register.covered, summary.covered.join('、')],
    [register.formerModels, summary.formerModels.join('、')],
    [register.brand, summary.brand],
    [register.category, summary.category],
    [register.factory, factory === producer ? '' : factory],
    [register.formerly, summary.formerProducers.join('、')],
  ];
  return facts.filter(([, value]) => value !== '');
}

/** What a reader should know of the grounds that a certificate in a list rests on. */
export function notesOf({ draft, fromList }: Hit): Label[] {
  return [...(draft ? [layout.draft] : []), ...(fromList ? [register.fromList] : [])];
}
