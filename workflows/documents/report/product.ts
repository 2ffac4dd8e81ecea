import type { DesignValue } from '../../judge/results/index.ts';
import type { Block } from '../content.ts';
import type { Photograph } from '../photographs.ts';
import { zh } from '../wording.ts';
import type { Facts } from './facts.ts';
import { section } from './section.ts';
import { type Column, dataTable } from './tables.ts';

const MODELS_ACROSS = 3;

function specificationTable(values: DesignValue[], models: string[], alone: boolean): Block {
  const items = [
    ...Map.groupBy(
      values.filter(({ model }) => models.includes(model)),
      ({ item }) => item,
    ),
  ];
  const columns: Column[] = [
    [zh('pdf.head.row'), 6],
    [zh('pdf.head.item'), alone ? 38 : 27],
    [zh('pdf.head.unit'), alone ? 12 : 8],
    ...models.map((model): Column => [alone ? zh('pdf.head.design') : model, (alone ? 44 : 62) / models.length]),
  ];
  const rows = items.map(([item, given], index) => [
    index + 1,
    item,
    given[0]?.unit || '/',
    ...models.map((model) => given.find((value) => value.model === model)?.value ?? null),
  ]);
  return dataTable(zh('pdf.title.specification'), columns, rows);
}

function specification({ trail }: Facts): Block[] {
  const models = [...new Set(trail.specification.map(({ model }) => model))];
  const tables: Block[] = [];
  for (let start = 0; start < models.length; start += MODELS_ACROSS) {
    const some = models.slice(start, start + MODELS_ACROSS);
    tables.push(specificationTable(trail.specification, some, models.length === 1));
  }
  return tables;
}

function samples({ trail }: Facts): Block[] {
  const columns: Column[] = [
    [zh('pdf.head.serial'), 19],
    [zh('pdf.head.model'), 18],
    [zh('pdf.head.use'), 8],
    [zh('pdf.head.madeOn'), 14],
    [zh('pdf.head.obtained'), 14],
    [zh('pdf.head.lot'), 11],
    [zh('pdf.head.remarks'), 16],
  ];
  const rows = trail.samples.map(({ serial, model, use, madeOn, obtained, lot, inUse }) => {
    return [serial, model, use, madeOn, obtained, lot, inUse ? zh('pdf.report.inUse') : null];
  });
  return rows.length > 0 ? [dataTable(zh('pdf.title.samples'), columns, rows)] : [];
}

function gallery({ product }: Facts, photographs: Photograph[]): Block[] {
  const figures = photographs.map(({ caption, model, picture }, index) => {
    const named = model && model !== product.model ? `${model} ${caption}` : caption;
    return { picture, caption: zh('pdf.case.figure', { number: index + 1, caption: named }) };
  });
  return figures.length > 0 ? section(2, zh('pdf.title.photographs'), [{ kind: 'gallery', figures }]) : [];
}

export function productAndSamples(facts: Facts, photographs: Photograph[]): Block[] {
  return [
    { kind: 'heading', level: 1, text: zh('pdf.title.product'), newPage: true },
    ...section(2, zh('pdf.title.specification'), specification(facts)),
    ...section(2, zh('pdf.title.samples'), samples(facts)),
    ...gallery(facts, photographs),
  ];
}
