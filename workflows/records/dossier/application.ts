import { type Problem, say } from '../../base/messages/index.ts';
import { ratio } from '../../base/quantities/index.ts';
import { fold, nearest } from '../../base/text/fold.ts';
import { INNOVATION_METHODS, type Outline } from '../outline/index.ts';
import type { Library } from '../outline/library.ts';
import { errorAt, type Table } from '../tables/index.ts';
import type { Application } from './dossier.ts';
import { readForm } from './form.ts';
import { ItemNames } from './item-names.ts';
import { type RowReader, rowsOf } from './row.ts';
import { modelsIn } from './reissue.ts';

/** Every application gives these. */
export const PRODUCT_ITEMS = ['产品名称', '产品型号', '生产者', '注册地址'] as const;
const COUNTED_ITEMS = ['生产量', '销售量'];

export const APPLICATION_ITEMS = new ItemNames<readonly string[]>(
  [
    ['大纲', '鉴定大纲', '大纲编号'],
    ...[...PRODUCT_ITEMS, ...COUNTED_ITEMS, '机型', '生产厂', '生产厂地址', '创新性评价方式', '原项目编号'].map(
      (name) => [name],
    ),
    ['涵盖型号', '涵盖机型'],
    ['试验地点', '鉴定地点'],
    ['项目负责人'],
    ['统一社会信用代码', '社会信用代码'],
    ['商标', '品牌', '注册商标'],
    ['品目', '所属品目', '机具品目'],
  ],
  (names) => names,
);

const METHOD_SPELLINGS = {
  专家评价: '专家组评价',
  专家评价方式: '专家组评价',
  专家组评价方式: '专家组评价',
  材料评审方式: '材料评审',
} as const;

function readOutline(row: RowReader, library: Library): Outline | null {
  const name = row.raw('内容');
  const outline = library.find(name);
  if (outline) return outline;
  const successor = library.replacing(name)?.info;
  if (successor)
    return row.error('内容', say('dossier.editionAbsent', { name, successor: successor.number ?? successor.id }));
  const ids = library.outlines.map(({ info }) => info.id);
  const suggestion = nearest(
    name,
    library.outlines.flatMap(({ info }) => [info.id, info.number ?? []].flat()),
  );
  return row.error('内容', say('dossier.unknownOutline', { name, known: suggestion ? [suggestion] : ids }));
}

function readCovered(row: RowReader | undefined, model: string, outline: Outline | null): string[] {
  if (!row || row.blank('内容') || row.raw('内容') === '无') return [];
  const models = modelsIn(row.raw('内容'));
  const twice = models.find((each, index) =>
    [model, ...models.slice(0, index)].some((other) => fold(other) === fold(each)),
  );
  if (twice) row.error('内容', say('dossier.modelTwice', { model: twice }));
  if (outline && !outline.coverage.length) row.error('内容', say('dossier.noCoverage'));
  return models;
}

export function readApplication(
  table: Table | undefined,
  library: Library,
  problems: Problem[],
): { application: Application; outline: Outline | null } {
  const rows = rowsOf(table, problems);
  const form = readForm(rows, APPLICATION_ITEMS);
  const items: Application['items'] = new Map();
  const counts: Application['counts'] = new Map();
  for (const [item, row] of form) {
    items.set(item, { value: row.blank('内容') ? null : row.text('内容'), cell: row.cell('内容') });
    const count = COUNTED_ITEMS.includes(item) ? row.count('内容') : null;
    if (count !== null) counts.set(item, { value: ratio(count), cell: row.cell('内容') });
  }

  const named = form.get('大纲');
  if (table && !items.get('大纲')?.value) {
    const known = library.outlines.map(({ info }) => info.id);
    problems.push(errorAt(table, named?.row.line ?? table.headerLine, say('dossier.noOutline', { known })));
  }
  const outline = named && !named.blank('内容') ? readOutline(named, library) : null;
  const model = items.get('产品型号')?.value ?? '';
  const methods = outline?.innovation.length ? outline.innovation.map(({ method }) => method) : INNOVATION_METHODS;
  const application = {
    items,
    counts,
    model,
    variant: (outline?.variants.length && form.get('机型')?.choice('内容', outline.variants)) || null,
    covered: readCovered(form.get('涵盖型号'), model, outline),
    added: [],
    method: form.get('创新性评价方式')?.choice('内容', methods, METHOD_SPELLINGS) ?? null,
    foreignLines: rows.filter((row) => !APPLICATION_ITEMS.find(row.raw('项目'))).map(({ row }) => row.line),
  };
  return { application, outline };
}
