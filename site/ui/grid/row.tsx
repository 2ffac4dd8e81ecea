import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { type Conflict, type DraftRow, VOID } from '../../../workflows/entry/grid/draft.ts';
import type { Choice } from '../../../workflows/entry/grid/rebase.ts';
import { HINT } from '../../../workflows/records/outline/blank.ts';
import { voidsRow } from '../../../workflows/records/tables/cells/words.ts';
import { LIMITS } from '../../../workflows/records/tables/limits.ts';
import type { Label } from '../../labels/label.ts';
import { grid as words, ui } from '../../labels/ui.ts';
import { t } from '../words.ts';

export interface Column {
  name: string;
  header: string;
  /** Its place among a row's cells. */
  at: number;
}

/** A problem that is shown under its row. */
export interface Mark {
  row: string;
  column: string | null;
  severity: 'error' | 'warning';
  message: string;
}

export type RowAction = 'void' | 'insert' | 'remove';

export interface Layout {
  columns: Column[];
  /** There are none in a table that cannot be edited. */
  actions: RowAction[];
  /** Gives the id of the list of words that a cell offers. */
  listFor: (cells: readonly string[], column: string) => string | undefined;
}

interface Props {
  row: DraftRow;
  number: number;
  layout: Layout;
  marks: readonly Mark[] | undefined;
  conflicts: readonly Conflict[] | undefined;
  settle: (conflict: Conflict, choice: Choice) => void;
}

const markId = (row: string, at: number): string => `problem-${row}-${at}`;

function Cells({ row: { key, cells }, number, layout, marks = [], conflicts = [] }: Omit<Props, 'settle'>): VNode {
  const { columns, actions, listFor } = layout;
  const cell = ({ name, header, at }: Column): VNode => {
    const value = cells[at] ?? '';
    if (name === HINT)
      return (
        <td key={name} class="hints">
          {value}
        </td>
      );
    const own = marks.filter(({ column }) => column === name);
    const severity = own.some((mark) => mark.severity === 'error') ? 'error' : own[0]?.severity;
    const isInConflict = conflicts.some((each) => each.kind === 'cell' && each.column === name);
    const shared = {
      ...{ value, readOnly: actions.length === 0, spellcheck: false, maxLength: LIMITS.cellCharacters },
      'data-column': name,
      'data-problem': isInConflict ? 'error' : severity,
      'aria-label': t(words.cell(number, header)),
      'aria-invalid': severity === 'error' || undefined,
      'aria-describedby': own.map((mark) => markId(key, marks.indexOf(mark))).join(' ') || undefined,
    };
    return (
      <td key={name} class={name === VOID ? 'reason' : name === '项目' ? 'item' : undefined}>
        {value.includes('\n') ? (
          <textarea rows={value.split('\n').length} {...shared} />
        ) : (
          <input autocomplete="off" list={listFor(cells, name)} {...shared} />
        )}
      </td>
    );
  };
  const isVoid = voidsRow(cells[columns.find(({ name }) => name === VOID)?.at ?? -1] ?? '');
  return (
    <tr data-row={key} class={isVoid ? 'void' : undefined}>
      <th scope="row">
        {actions.length === 0 ? (
          number
        ) : (
          <select value="" aria-label={t(words.actions(number))}>
            <option value="">{number}</option>
            {actions.map((action) => (
              <option key={action} value={action}>
                {t(words[action])}
              </option>
            ))}
          </select>
        )}
      </th>
      {columns.map(cell)}
    </tr>
  );
}

function ConflictLine({ conflict, layout, settle }: Pick<Props, 'layout' | 'settle'> & { conflict: Conflict }): VNode {
  const headerOf = (column: string): string => layout.columns.find(({ name }) => name === column)?.header ?? column;
  const choices = Object.entries(words.choices[conflict.kind]) as [Choice, Label][];
  return (
    <span>
      {t(
        conflict.kind === 'cell'
          ? words.clash(headerOf(conflict.column), conflict.mine, conflict.theirs)
          : words[conflict.kind],
      )}
      {choices
        .filter(([choice]) => choice !== 'both' || (conflict.kind === 'cell' && conflict.bothAdded))
        .map(([choice, text]) => (
          <button key={choice} class="secondary" onClick={() => settle(conflict, choice)}>
            {t(text)}
          </button>
        ))}
    </span>
  );
}

/** A row with its conflicts and problems under it. */
export function Row(props: Props): VNode {
  const { row, number, layout, marks, conflicts, settle } = props;
  // A table has thousands of cells, so a row that has not changed is not compared again at each keystroke.
  const cells = useMemo(() => <Cells {...props} />, [row, number, layout, JSON.stringify([marks, conflicts])]);
  const span = layout.columns.length + 1;
  return (
    <>
      {cells}
      {conflicts?.map((conflict, at) => (
        <tr key={`conflict-${at}`} class="problem error conflict">
          <td colSpan={span}>
            <ConflictLine {...{ conflict, layout, settle }} />
          </td>
        </tr>
      ))}
      {marks?.map(({ severity, message }, at) => (
        <tr key={at} class={`problem ${severity}`}>
          <td colSpan={span}>
            <span id={markId(row.key, at)}>{`${t(ui[severity])}：${message}`}</span>
          </td>
        </tr>
      ))}
    </>
  );
}
