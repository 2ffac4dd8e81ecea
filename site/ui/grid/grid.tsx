import type { VNode } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { groupBy } from '../../../workflows/base/text/group.ts';
import {
  bodyOf,
  columnsOf,
  type Draft,
  headersOf,
  shownColumns,
  VOID,
  withCells,
  withoutRow,
  withRow,
} from '../../../workflows/entry/grid/draft.ts';
import { pastedBlock, withBlock } from '../../../workflows/entry/grid/paste.ts';
import { settle } from '../../../workflows/entry/grid/rebase.ts';
import { newId } from '../../../workflows/entry/merge/identity.ts';
import { HINT } from '../../../workflows/records/outline/blank.ts';
import { isVoidable } from '../../../workflows/records/tables/declarations.ts';
import { grid as words } from '../../labels/ui.ts';
import { language } from '../../scripts/language.ts';
import { ask, Field } from '../form.tsx';
import { Button } from '../parts.tsx';
import { t } from '../words.ts';
import { type CellInput, focusCell, type Place, placeOf, stepFor } from './cursor.ts';
import './grid.css';
import { type Layout, type Mark, Row } from './row.tsx';

export interface Edit {
  change: (draft: Draft) => Draft;
  /** Where the cursor goes, now and when the edit is undone. */
  at?: Place;
  /** It is a keystroke. Those in one cell are undone together. */
  isTyping?: boolean;
}

interface Props {
  draft: Draft;
  label: string;
  /** Without this the table is only shown. */
  onEdit?: (edit: Edit) => void;
  marks?: readonly Mark[];
  /** The words to offer, by column, or by item in the application. */
  choices?: Partial<Record<string, readonly string[]>>;
  /** The cursor goes there whenever this is another object. */
  cursor?: Place | null;
}

const FIRST_ROWS = 300;
const NARROW = /^(\d+|单位|组|盖章)$/;
const WIDE = /^(内容|说明|描述|地址|材料|文件|设计值|检查结果|变更后|出具单位|名称|备注)$/;

function widthOf(column: string): string | undefined {
  return column === HINT
    ? 'hints'
    : column === '项目'
      ? 'item'
      : NARROW.test(column)
        ? 'small'
        : WIDE.test(column)
          ? 'wide'
          : undefined;
}

function layoutOf(draft: Draft, choices: NonNullable<Props['choices']>, isEditable: boolean): Layout {
  const { table } = draft.base;
  const [all, offered] = [columnsOf(draft), Object.keys(choices)];
  return {
    columns: shownColumns(draft).map((name) => ({
      name,
      at: all.indexOf(name),
      header: headersOf(draft)[all.indexOf(name)] || t(words.noHeader),
    })),
    actions: !isEditable ? [] : isVoidable(table) ? ['void', 'insert', 'remove'] : ['insert', 'remove'],
    listFor(cells, column) {
      const at = offered.indexOf(
        table === 'application' && column === '内容' ? (cells[all.indexOf('项目')] ?? '') : column,
      );
      return at < 0 ? undefined : `choices-${at}`;
    },
  };
}

/** A table that is edited as in a spreadsheet. Titles above its header are not shown, and stay as they are. */
export function Grid({ draft, label, onEdit, marks = [], choices = {}, cursor }: Props): VNode {
  const element = useRef<HTMLDivElement>(null);
  const [isWhole, setWhole] = useState(false);
  const [hint, setHint] = useState('');
  const shape = JSON.stringify([columnsOf(draft), headersOf(draft), Object.keys(choices), !onEdit, language()]);
  const layout = useMemo(() => layoutOf(draft, choices, onEdit !== undefined), [shape]);
  const body = bodyOf(draft);
  const [marksOf, conflictsOf] = [groupBy(marks, ({ row }) => row), groupBy(draft.conflicts, ({ row }) => row)];
  const shown = body.filter(
    ({ key, from }, at) =>
      isWhole || at < FIRST_ROWS || from === null || key === cursor?.row || marksOf.has(key) || conflictsOf.has(key),
  );
  const numbers = new Map(draft.rows.map(({ key }, at) => [key, at + 1]));
  useLayoutEffect(() => void (cursor && focusCell(element.current, cursor)), [cursor]);

  function onInput({ target }: Event): void {
    const at = placeOf(target);
    const text = (target as CellInput).value;
    if (at) onEdit?.({ at, isTyping: true, change: (now) => withCells(now, [{ ...at, text }]) });
  }

  function onKeyDown(event: KeyboardEvent): void {
    // Every key belongs to an input method while it is composing, and Safari says so only by this code.
    const at = event.isComposing || event.keyCode === 229 ? null : placeOf(event.target);
    const [down, across] = (at && stepFor(event)) ?? [0, 0];
    if (!at || down + across === 0) return;
    event.preventDefault();
    const columns = layout.columns.filter(({ name }) => name !== HINT);
    const row = shown[shown.findIndex(({ key }) => key === at.row) + down];
    const column = columns[columns.findIndex(({ name }) => name === at.column) + across];
    if (row && column) focusCell(element.current, { row: row.key, column: column.name });
  }

  function onPaste(event: ClipboardEvent): void {
    const [at, text = ''] = [placeOf(event.target), event.clipboardData?.getData('text/plain')];
    if (!at || !onEdit || !/[\t\r\n]/.test(text)) return;
    event.preventDefault();
    onEdit({ at, change: (now) => withBlock(now, at.row, at.column, pastedBlock(text)) });
  }

  async function onRowAction({ target: menu }: Event): Promise<void> {
    const row = menu instanceof HTMLSelectElement && body.find(({ key }) => key === menu.closest('tr')?.dataset.row);
    if (!row || !onEdit) return;
    const [action, added] = [menu.value, newId()];
    menu.value = '';
    if (action === 'insert') onEdit({ at: { row: added, column: '' }, change: (now) => withRow(now, added, row.key) });
    else if (action === 'void') {
      const reason = <Field name="reason" label={words.voidReason} hint={words.voidHint} required />;
      const text = (await ask({ title: words.voidTitle(numbers.get(row.key) ?? 0), body: reason }))?.reason?.trim();
      const at = { row: row.key, column: VOID };
      if (text) onEdit({ at, change: (now) => withCells(now, [{ ...at, text }]) });
    } else if (
      !layout.actions.includes('void') ||
      row.from === null ||
      (await ask({ title: words.askRemove, grave: true }))
    )
      onEdit({ change: (now) => withoutRow(now, row.key) });
  }

  /** The first click on a cell selects all of it, so that typing replaces it. The second places the caret. */
  function onMouseDown(event: MouseEvent): void {
    const at = event.target !== document.activeElement && event.button === 0 && placeOf(event.target);
    if (!at) return;
    event.preventDefault();
    focusCell(element.current, at);
  }

  function onFocusIn({ target }: Event): void {
    const row = body.find(({ key }) => key === placeOf(target)?.row);
    setHint(row?.cells[columnsOf(draft).indexOf(HINT)] ?? '');
  }

  return (
    <>
      {onEdit && <p class="hint">{hint || t(words.legend)}</p>}
      <div
        class="grid"
        role="group"
        tabIndex={body.length === 0 ? 0 : undefined}
        aria-label={label}
        ref={element}
        onChange={onRowAction}
        {...{ onInput, onKeyDown, onPaste, onMouseDown, onFocusIn }}
      >
        <table>
          <thead>
            <tr>
              <th scope="col">{t(words.row)}</th>
              {layout.columns.map(({ name, header }) => (
                <th key={name} scope="col" class={widthOf(name)}>
                  {header}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {shown.map((row) => (
              <Row
                key={row.key}
                {...{
                  row,
                  layout,
                  number: numbers.get(row.key) ?? 0,
                  marks: marksOf.get(row.key),
                  conflicts: conflictsOf.get(row.key),
                }}
                settle={(conflict, choice) => onEdit?.({ change: (now) => settle(now, conflict, choice) })}
              />
            ))}
          </tbody>
        </table>
        {shown.length < body.length && (
          <Button act={() => setWhole(true)}>{t(words.showAll(body.length - shown.length))}</Button>
        )}
        {Object.values(choices).map((offered = [], at) => (
          <datalist key={at} id={`choices-${at}`}>
            {offered.map((value) => (
              <option key={value} value={value} />
            ))}
          </datalist>
        ))}
      </div>
    </>
  );
}
