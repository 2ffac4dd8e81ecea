import type { Listed } from '../../workflows/publish/outputs/lookup/pages.ts';
import type { Label } from './label.ts';
import { register } from './register.ts';

/** The small print of a certificate in a list. One that was withdrawn shows no last day, which might be taken as good. */
export function factsOf({ number, status, validUntil, covered, formerProducers }: Listed): [Label, string][] {
  const facts: [Label, string][] = [
    [register.number, number],
    [register.validUntil, status === 'valid' || status === 'expired' ? validUntil : ''],
    [register.covered, covered.join('、')],
    [register.formerly, formerProducers.join('、')],
  ];
  return facts.filter(([, value]) => value !== '');
}
