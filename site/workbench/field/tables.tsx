import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { addRow } from '../../../workflows/entry/field/edits.ts';
import { designValuesNeeded } from '../../../workflows/entry/field/needs.ts';
import type { FieldTable, NotebookRow } from '../../../workflows/entry/field/notebook.ts';
import { blankRows, NAMED_BY } from '../../../workflows/entry/field/start.ts';
import { choicesOf } from '../../../workflows/entry/forms/choices.ts';
import { HINT } from '../../../workflows/records/outline/blank.ts';
import type { Outline } from '../../../workflows/records/outline/outline.ts';
import { isVoidable, TABLES } from '../../../workflows/records/tables/index.ts';
import { field } from '../../labels/field.ts';
import { Button } from '../../ui/parts.tsx';
import { t } from '../../ui/words.ts';
import type { InTest } from './readings.tsx';
import { Row, type RowForm } from './row.tsx';

type Cells = NotebookRow['cells'];
type Table = Exclude<FieldTable, 'measurements'>;

/** The columns that are typed in the field. */
const FIELDS: Record<Table, string[]> = {
  application: ['内容'],
  specification: ['设计值'],
  samples: ['出厂编号', '用途', '生产日期', '获取方式', '抽样基数'],
  instruments: ['仪器编号', '名称', '被测参数', '量程', '准确度', '有效期至'],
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
        column,
        choices: choices[table === 'application' ? (name ?? '') : column],
        hint: EXAMPLES[column],
      })),
      ...(samples.length && isVoidable(table) ? [{ column: '样机', choices: samples }] : []),
    ],
    voidable: isVoidable(table),
    finding: ({ kind, item }) =>
      item === name && !cells.型号 && kind === { consistency: 'consistency', safety: 'clause' }[table as string],
  };
}

/** The rows of one table that `wanted` picks. A second try at an item stands under the first. */
function Rows({
  test,
  outline,
  table,
  wanted = () => true,
}: InTest & { table: Table; wanted?: (cells: Cells) => boolean }): VNode {
  const { variant, samples } = test.progress;
  const blanks = useMemo(() => blankRows(outline, variant, table), [outline, variant, table]);
  const [key, fresh] = [NAMED_BY[table], NEW_ROWS[table]];
  const add = (cells: Cells): unknown => test.edit((notebook) => addRow(notebook, table, cells));
  const rows = [...(test.notebook.tables[table] ?? []).entries()].filter(([, { cells }]) => wanted(cells));
  const rowOf = ([row, { cells }]: [number, NotebookRow]): VNode => (
    <Row key={row} test={test} address={{ table, row }} form={formOf(table, cells, outline, blanks, samples)}>
      {key && isVoidable(table) && (
        <Button
          kind="quiet"
          act={() => add(Object.fromEntries([key, '单位', '型号'].map((each) => [each, cells[each] ?? ''])))}
        >
          {t(field.again)}
        </Button>
      )}
    </Row>
  );
  return (
    <div>
      {[...Map.groupBy(rows, ([row, { cells }]) => (key ? cells[key] : row)).values()].flat().map(rowOf)}
      <p>{fresh && <Button act={() => add({ ...fresh })}>{t(field.addRow)}</Button>}</p>
    </div>
  );
}

function Content(props: InTest & { table: Table }): VNode {
  const { table, outline } = props;
  const needed = designValuesNeeded(outline);
  const isNeeded = (cells: Cells): boolean => needed.has(cells.项目 ?? '') && !cells.型号;
  if (table === 'application') return <Rows {...props} wanted={(cells) => !FIXED_ITEMS.includes(cells.项目 ?? '')} />;
  if (table !== 'specification' || !needed.size) return <Rows {...props} />;
  return (
    <>
      <h2>{t(field.neededValues)}</h2>
      <Rows {...props} wanted={isNeeded} />
      <h2>{t(field.otherValues)}</h2>
      <Rows {...props} wanted={(cells) => !isNeeded(cells)} />
    </>
  );
}

/** A tab's tables, each folded under its name. `open` names the one that is unfolded at first. */
export function Tables({ tab, open, ...props }: InTest & { tab: keyof typeof TABS; open: string }): VNode {
  const [unfolded, setUnfolded] = useState({ [open]: true });
  return (
    <div class="tables">
      {TABS[tab]
        .filter((table) => props.test.notebook.tables[table])
        .map((table) => (
          <details
            key={table}
            open={unfolded[table]}
            onToggle={({ currentTarget }) => setUnfolded({ ...unfolded, [table]: currentTarget.open })}
          >
            <summary>{TABLES[table].chinese}</summary>
            {table === 'faults' && <p>{t(field.faultsNote)}</p>}
            {unfolded[table] && <Content {...props} table={table} />}
          </details>
        ))}
    </div>
  );
}
