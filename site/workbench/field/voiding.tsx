import type { VNode } from 'preact';
import { setCell } from '../../../workflows/entry/field/edits.ts';
import type { Address } from '../../../workflows/entry/field/notebook.ts';
import { voidsRow } from '../../../workflows/records/tables/cells/words.ts';
import { field } from '../../labels/field.ts';
import type { Label } from '../../labels/label.ts';
import { choose } from '../../ui/dialog.tsx';
import { ask, Choice, Field, type Values } from '../../ui/form.tsx';
import { Button } from '../../ui/parts.tsx';
import { t } from '../../ui/words.ts';
import type { OpenTest } from './open-test.ts';

/** These rows of the same table stand or fall with one that is voided. */
export interface Along {
  rows: readonly number[];
  words: Label;
}

function setReason(test: OpenTest, table: Address['table'], rows: readonly number[], reason: string): Promise<unknown> {
  return test.edit((notebook) => rows.forEach((row) => setCell(notebook, { table, row }, '作废', reason, test.day)));
}

/** Voids the test whose conditions were not met, with those conditions, so that nothing of it is mixed with the next. */
export function voidInvalidTest(test: OpenTest): Promise<unknown> {
  return setReason(test, 'measurements', test.progress.invalidToday, field.retestReason);
}

/** Voiding asks for its reason. A void row stays on the screen, and may be counted again. */
export function Voiding({
  test,
  address: { table, row },
  along,
}: {
  test: OpenTest;
  address: Address;
  along?: Along;
}): VNode {
  const reason = test.notebook.tables[table]?.[row]?.cells.作废;
  const submit = ({ reason: given = '', along: isAlong }: Values): Promise<unknown> =>
    voidsRow(given.trim())
      ? setReason(test, table, [row, ...(isAlong ? (along?.rows ?? []) : [])], given.trim())
      : Promise.reject(field.noReason);
  const restore = async (): Promise<unknown> => {
    const rows = test.notebook.tables[table] ?? [];
    const day = rows[row]?.cells.日期;
    const others = rows.flatMap(({ cells }, at) =>
      at !== row && cells.作废 === reason && cells.日期 === day ? at : [],
    );
    const answer =
      others.length === 0
        ? 'one'
        : await choose(field.askRestore(others.length), { all: field.restoreAll, one: field.restoreOne });
    return answer && setReason(test, table, answer === 'all' ? [row, ...others] : [row], '');
  };
  const body = (
    <>
      <Field name="reason" label={field.voidReason} required />
      {along && along.rows.length > 0 && <Choice name="along">{t(along.words)}</Choice>}
    </>
  );
  return (
    <>
      {reason && <small>{t(field.voided(reason))} </small>}
      <Button
        kind="quiet"
        act={() => (reason ? restore() : ask({ title: field.voidTitle, initial: { along: 'on' }, body, submit }))}
      >
        {t(reason ? field.restore : field.voidRow)}
      </Button>
    </>
  );
}
