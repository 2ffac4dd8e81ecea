import { addRow } from '../../../workflows/entry/field/edits.ts';
import { designValuesNeeded } from '../../../workflows/entry/field/needs.ts';
import type { FieldTable, NotebookRow } from '../../../workflows/entry/field/notebook.ts';
import { blankRows, NAMED_BY } from '../../../workflows/entry/field/start.ts';
import { choicesOf } from '../../../workflows/entry/forms/choices.ts';
import { HINT } from '../../../workflows/records/outline/blank.ts';
import type { Outline } from '../../../workflows/records/outline/outline.ts';
import { isVoidable, TABLES } from '../../../workflows/records/tables/index.ts';
import { field } from '../../labels/field.ts';
import { type Content, h } from '../../scripts/dom.ts';
import type { OpenTest } from './open-test.ts';
import { button, type View } from './parts.ts';
import { type RowForm, rowView } from './row-view.ts';

type Cells = NotebookRow['cells'];
type Table = Exclude<FieldTable, 'measurements'>;

/** The columns that are typed in the field. */
const FIELDS: Record<Table, string[]> = {
  application: ['内容'],
  specification: ['设计值'],
  samples: ['出厂编号', '用途', '生产日期', '获取方式', '抽样基数'],
  instruments: ['名称', '被测参数', '量程', '准确度', '有效期至'],
  consistency: ['检查结果'],
  safety: ['结果', '说明'],
  faults: ['来源', '级别', '排除时间', '单位', '描述'],
};
const EXAMPLES: Record<string, string> = { 量程: '0～5 m', 准确度: '1 mm' };
const NEW_ROWS: Partial<Record<Table, Cells>> = {
  samples: { 用途: '试验' },
  instruments: {},
  faults: { 来源: '生产查定', 单位: 'min' },
};
/** The blank form follows from these two, so they are chosen once. */
const FIXED_ITEMS = ['大纲', '机型'];

export const TABS = {
  machine: ['specification', 'samples', 'instruments', 'application'],
  checks: ['consistency', 'safety', 'faults'],
} as const satisfies Record<string, Table[]>;

function formOf(table: Table, cells: Cells, outline: Outline, blanks: Cells[], samples: string[]): RowForm {
  const key = NAMED_BY[table];
  const name = key && (cells[key] ?? '');
  const choices = choicesOf(table, outline);
  const hintKey = table === 'instruments' ? '被测参数' : key;
  const hints = blanks.filter((blank) => hintKey && blank[hintKey] === cells[hintKey]).map((blank) => blank[HINT]);
  const unit = cells.单位 && cells.单位 !== '/' && `(${cells.单位})`;
  return {
    title: name && [name, unit, cells.型号, cells.样机].filter(Boolean).join(' '),
    hint: hints.join('；'),
    fields: [
      ...FIELDS[table].map((column) => ({
        key: column,
        choices: choices[table === 'application' ? (name ?? '') : column],
        hint: EXAMPLES[column],
      })),
      ...(samples.length && isVoidable(table) ? [{ key: '样机', choices: samples }] : []),
    ],
    voidable: isVoidable(table),
    finding: ({ kind, item }) =>
      item === name && !cells.型号 && kind === { consistency: 'consistency', safety: 'clause' }[table as string],
  };
}

/** The rows of one table that `wanted` picks. Rows that are added later appear under them. */
function tableView(
  test: OpenTest,
  outline: Outline,
  table: Table,
  wanted: (cells: Cells) => boolean = () => true,
): View {
  const blanks = blankRows(outline, test.progress.variant, table);
  const views = new Map<number, View>();
  const rows = h('div');
  const add = (cells: Cells): unknown => test.edit((notebook) => addRow(notebook, table, cells));
  const update = (): void => {
    for (const view of views.values()) view.update();
    for (const [row, { cells }] of (test.notebook.tables[table] ?? []).entries()) {
      if (views.has(row) || !wanted(cells)) continue;
      const form = formOf(table, cells, outline, blanks, test.progress.samples);
      const view = rowView(test, { table, row }, form);
      const key = NAMED_BY[table];
      if (key && form.voidable) {
        const labels = Object.fromEntries([key, '单位', '型号'].map((each) => [each, cells[each] ?? '']));
        view.element.append(button(field.again, () => add(labels), { class: 'quiet again' }));
      }
      const kin = [...views].findLast(
        ([other]) => key && test.notebook.tables[table]?.[other]?.cells[key] === cells[key],
      );
      if (kin) kin[1].element.after(view.element);
      else rows.append(view.element);
      views.set(row, view);
    }
  };
  update();
  const fresh = NEW_ROWS[table];
  return {
    element: h(
      'div',
      {},
      rows,
      fresh &&
        h(
          'p',
          {},
          button(field.addRow, () => add({ ...fresh })),
        ),
    ),
    update,
  };
}

/** A tab's tables, each folded under its name. `open` names the one that is unfolded. */
export function tablesView(test: OpenTest, outline: Outline, tab: keyof typeof TABS, open: string): View {
  const views: View[] = [];
  const part = (table: Table, wanted?: (cells: Cells) => boolean): Content => {
    const view = tableView(test, outline, table, wanted);
    views.push(view);
    return view.element;
  };
  const needed = designValuesNeeded(outline);
  const isNeeded = (cells: Cells): boolean => needed.has(cells.项目 ?? '') && !cells.型号;
  const content = (table: Table): Content => {
    if (table === 'application') return part(table, (cells) => !FIXED_ITEMS.includes(cells.项目 ?? ''));
    if (table === 'faults') return [h('p', {}, field.faultsNote), part(table)];
    if (table !== 'specification' || !needed.size) return part(table);
    return [
      h('h2', {}, field.neededValues),
      part(table, isNeeded),
      h('h2', {}, field.otherValues),
      part(table, (cells) => !isNeeded(cells)),
    ];
  };
  const sections = TABS[tab]
    .filter((table) => test.notebook.tables[table])
    .map((table) =>
      h('details', table === open ? { open: '' } : {}, h('summary', {}, TABLES[table].chinese), content(table)),
    );
  return { element: h('div', { class: 'tables' }, sections), update: () => views.forEach((view) => view.update()) };
}
