import { published } from '../../../workflows/judge/results/index.ts';
import type { CertificateData } from '../../../workflows/publish/pages/exports.ts';
import type { CertifiedValue } from '../../../workflows/publish/pages/specification.ts';
import { statusOn } from '../../../workflows/station/search/format.ts';
import { certificate, changedValues } from '../../labels/certificate.ts';
import { compare } from '../../labels/compare.ts';
import type { Label } from '../../labels/label.ts';
import { register } from '../../labels/register.ts';
import { h, siteUrl, type Content } from '../dom.ts';
import { statusTag } from '../search/hits.ts';
import { readersDay } from '../today.ts';

type Row = [name: Content, cell: (product: CertificateData) => Content];

/** A phone has room for this many products beside the rows' names. */
export const BESIDE_NAMES = 2;

const unique = (texts: string[]): string[] => [...new Set(texts)];
const below = (...content: Content[]): HTMLElement => h('small', { class: 'block' }, content);

const PARTICULARS: Row[] = [
  [register.status, (each) => statusTag(statusOn(readersDay(), each), each.validUntil)],
  [register.producer, ({ producer }) => producer],
  [register.number, ({ number }) => number],
  [register.validUntil, ({ validUntil, ended }) => !ended && validUntil],
  [register.brand, ({ brand }) => brand],
  [register.variant, ({ variant }) => variant],
  [register.covered, ({ coveredModels }) => coveredModels.join('、')],
];

/** A limit stands under the indicator's name, unless it differs between the products. */
function resultRows(products: CertificateData[]): Row[] {
  const all = products.flatMap(({ results }) => results);
  return unique(all.map(({ item }) => item)).map((item) => {
    const limits = unique(all.filter((each) => each.item === item).map(({ limit }) => limit));
    const cell = ({ results }: CertificateData): Content =>
      results
        .filter((each) => each.item === item)
        .map(({ result, limit, acceptedFrom }) => [
          h('b', {}, result),
          limits.length > 1 && below(limit),
          acceptedFrom && below(certificate.accepted),
        ]);
    return [[item, limits.length === 1 && below(limits)], cell];
  });
}

/** A narrow column breaks a size such as 2650×2790×1310 after a sign, and not inside a number. */
function breakable(value: string): Content {
  return value.split(/([×/～])/).map((part, at) => [part, at % 2 === 1 && h('wbr')]);
}

function specificationCell({ value, changed }: CertifiedValue): Content {
  if (!changed) return breakable(value);
  const tag = h('span', { class: 'tag' }, changedValues.tag);
  const now = h('b', { class: 'block' }, changedValues.to, breakable(changed.to));
  return [breakable(value), h('div', { class: 'changed' }, tag, now, below(changedValues.since(changed)))];
}

function specificationRows(products: CertificateData[]): Row[] {
  const units = new Map(products.flatMap(({ specification }) => specification.map(({ item, unit }) => [item, unit])));
  return [...units].map(([item, unit]) => [
    [item, unit && below(unit)],
    ({ specification }) => specification.filter((each) => each.item === item).map(specificationCell),
  ]);
}

function section(heading: Label | null, rows: Row[], products: CertificateData[]): HTMLElement {
  const span = { scope: 'rowgroup', colspan: String(products.length + 1) };
  const lines = rows.map(([name, cell]) => {
    const cells = products.map((product) => h('td', {}, cell(product)));
    if (cells.every(({ textContent }) => !textContent)) return null;
    for (const each of cells) each.append(each.textContent ? '' : '—');
    return h('tr', {}, h('th', { scope: 'row' }, name), cells);
  });
  return h('tbody', {}, heading && h('tr', {}, h('th', span, heading)), lines);
}

export function comparisonTable(products: CertificateData[], remove: (number: string) => void): HTMLElement {
  // The headings stay on the screen, so they hold the models and nothing else.
  const heads = products.map(({ number, model }) =>
    h('th', { scope: 'col' }, h('a', { href: siteUrl(published.certificate(number)) }, model)),
  );
  const nameAndButton = ({ number, model, product }: CertificateData): Content => {
    const name = h('span', { class: 'visually-hidden' }, ` ${model}`);
    const button = h('button', { type: 'button', class: 'secondary small' }, compare.remove, name);
    button.addEventListener('click', () => remove(number));
    return [h('div', {}, product), button];
  };
  return h(
    'table',
    { class: products.length > BESIDE_NAMES ? 'comparison many' : 'comparison', 'aria-labelledby': 'heading' },
    h('thead', {}, h('tr', {}, h('th', { scope: 'col' }, register.model), heads)),
    section(null, [[register.product, nameAndButton], ...PARTICULARS], products),
    section(certificate.results, resultRows(products), products),
    section(compare.specification, specificationRows(products), products),
  );
}
