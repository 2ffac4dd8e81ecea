import { published } from '../../../workflows/judge/results/index.ts';
import type { CertificateData } from '../../../workflows/publish/pages/exports.ts';
import { statusOn } from '../../../workflows/station/search/format.ts';
import { certificate } from '../../labels/certificate.ts';
import { compare } from '../../labels/compare.ts';
import type { Label } from '../../labels/label.ts';
import { register } from '../../labels/register.ts';
import { h, siteUrl, type Content } from '../dom.ts';
import { statusTag } from '../search/hits.ts';
import { readersDay } from '../today.ts';

type Row = [name: Content, cell: (product: CertificateData) => Content];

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

function specificationRows(products: CertificateData[]): Row[] {
  const units = new Map(products.flatMap(({ specification }) => specification.map(({ item, unit }) => [item, unit])));
  return [...units].map(([item, unit]) => [
    [item, unit && below(unit)],
    ({ specification }) => specification.find((each) => each.item === item)?.value,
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
  return h('tbody', {}, heading && h('tr', {}, h('th', span, h('span', {}, heading))), lines);
}

export function comparisonTable(products: CertificateData[], remove: (number: string) => void): HTMLElement {
  const heads = products.map(({ number, model, product }) => {
    const name = h('span', { class: 'visually-hidden' }, ` ${model}`);
    const button = h('button', { type: 'button', class: 'secondary small' }, compare.remove, name);
    button.addEventListener('click', () => remove(number));
    const link = h('a', { href: siteUrl(published.certificate(number)) }, model);
    return h('th', { scope: 'col' }, link, below(product), button);
  });
  const table = h(
    'table',
    { class: 'comparison' },
    h('thead', {}, h('tr', {}, h('th', { scope: 'col' }, register.model), heads)),
    section(null, PARTICULARS, products),
    section(certificate.results, resultRows(products), products),
    section(compare.specification, specificationRows(products), products),
  );
  table.style.setProperty('--products', String(products.length));
  return h('div', { class: 'scroll', role: 'group', tabindex: '0', 'aria-labelledby': 'heading' }, table);
}
