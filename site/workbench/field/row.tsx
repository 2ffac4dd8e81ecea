import type { ComponentChildren, VNode } from 'preact';
import { useState } from 'preact/hooks';
import { setCell } from '../../../workflows/entry/field/edits.ts';
import type { Address } from '../../../workflows/entry/field/notebook.ts';
import type { Finding } from '../../../workflows/judge/results/index.ts';
import { holdsDates } from '../../../workflows/records/tables/layout/columns.ts';
import { type OpenTest, settled } from './open-test.ts';
import { FindingLine, problemLine, problemsAt } from './parts.tsx';
import { Voiding } from './voiding.tsx';

export interface RowForm {
  /** The row's own name, for a row of one item of the outline. Its first field is then labelled by it. */
  title?: string;
  hint?: string;
  fields: { column: string; choices?: readonly string[]; hint?: string }[];
  voidable?: boolean;
  /** What the checks say of the row. */
  finding?: (finding: Finding) => boolean;
}

interface AtRow {
  test: OpenTest;
  address: Address;
}

function Control({ test, address, column, choices, hint }: AtRow & RowForm['fields'][0]): VNode {
  const cells = test.notebook.tables[address.table]?.[address.row]?.cells ?? {};
  // What is stored is a moment behind what is being typed.
  const [typed, setTyped] = useState<string | null>(null);
  const value = typed ?? cells[column] ?? '';
  const [isDay] = useState(holdsDates(column) && /^(\d{4}-\d\d-\d\d)?$/.test(value));
  const shared = {
    ...{ value, disabled: Boolean(cells.作废) },
    // Each keystroke is saved, but half a value is not judged.
    onInput({ currentTarget: { value: text } }: { currentTarget: { value: string } }): void {
      setTyped(text);
      void test.save((notebook) => setCell(notebook, address, column, text, test.day));
    },
    onChange: test.refresh,
    onBlur: (): unknown => settled().then(() => setTyped((now) => (now === typed ? null : now))),
  };
  if (!choices?.length)
    return isDay ? (
      <input type="date" max="9999-12-31" {...shared} />
    ) : (
      <input type="text" autocomplete="off" maxLength={500} placeholder={hint} {...shared} />
    );
  return (
    <select {...shared}>
      {[...new Set(['', ...choices, value])].map((word) => (
        <option key={word}>{word}</option>
      ))}
    </select>
  );
}

/** One row of a table, as a small form. */
export function Row({ test, address, form, children }: AtRow & { form: RowForm; children: ComponentChildren }): VNode {
  const { title, hint, fields, voidable, finding } = form;
  const cells = test.notebook.tables[address.table]?.[address.row]?.cells ?? {};
  const isFilled = fields.some(({ column }) => cells[column]) && !cells.作废;
  const found = isFilled && finding && test.progress.stages.flatMap(({ findings }) => findings).find(finding);
  return (
    <div class="row">
      {!title && hint && <small>{hint}</small>}
      <div class="fields">
        {fields.map((each, at) => (
          <label key={each.column}>
            <span>{title && at === 0 ? [title, hint && <small>{hint}</small>] : each.column}</span>
            <Control {...{ test, address }} {...each} />
          </label>
        ))}
      </div>
      <div class="remarks">
        {problemsAt(test.progress, address).map(problemLine)}
        {found && (
          <FindingLine
            finding={found.kind === 'clause' ? { ...found, requirement: '', observed: null } : found}
            isNamed={false}
          />
        )}
        {voidable && (cells.日期 || cells.作废) && [<small>{cells.日期} </small>, <Voiding {...{ test, address }} />]}
      </div>
      {children}
    </div>
  );
}
