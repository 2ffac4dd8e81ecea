import { setCell } from '../../../workflows/field/edits.ts';
import type { Address } from '../../../workflows/field/notebook.ts';
import { field } from '../../labels/field.ts';
import { toLabel } from '../../labels/text.ts';
import { h, type Content } from '../../scripts/dom.ts';
import { language } from '../../scripts/language.ts';
import type { OpenTest } from './open-test.ts';
import { button, chip, problemLine, problemsAt } from './parts.ts';

export interface Picked extends Required<Address> {
  text: string;
}

/** Voiding asks for its reason. A void row stays on the screen, and may be counted again. */
export function voidControl(test: OpenTest, address: Address): Content {
  const reason = test.notebook.tables[address.table]?.[address.row]?.cells.作废;
  const set = (text: string): unknown => test.edit((notebook) => setCell(notebook, address, '作废', text, test.day));
  if (reason)
    return [h('small', {}, field.voided(reason)), ' ', button(field.restore, () => set(''), { class: 'quiet' })];
  const ask = (): unknown => {
    const given = prompt(field.voidReason[language()])?.trim();
    return given && set(given);
  };
  return button(field.voidRow, ask, { class: 'quiet' });
}

/** One row of `measurements`: its readings, each of which can be picked for correction, and what is wrong with it. */
export function takenRow(test: OpenTest, row: number, picked: Picked | null, pick: (picked: Picked) => void): Content {
  const { cells = {}, readings = [] } = test.notebook.tables.measurements?.[row] ?? {};
  const address = { table: 'measurements', row } as const;
  const problems = problemsAt(test.progress, address);
  const uncounted = test.progress.uncounted.get(row);
  const one = (text: string, reading: number): Content => {
    const severity = problems.find((problem) => problem.address?.reading === reading)?.severity;
    const words = [h('small', {}, String(reading + 1)), ' ', text || '—'];
    const element = chip(
      words,
      picked?.row === row && picked.reading === reading,
      () => pick({ ...address, reading, text }),
      severity,
    );
    element.disabled = Boolean(cells.作废);
    return element;
  };
  const labels = [cells.日期, cells.样机, cells.组, cells.单位 !== '/' && cells.单位].filter(Boolean).join(' · ');
  return h(
    'div',
    { class: uncounted || cells.作废 ? 'taken void' : 'taken' },
    h('div', {}, h('small', {}, labels), ' ', voidControl(test, address)),
    h('div', { class: 'values' }, readings.map(one)),
    uncounted && !cells.作废 && h('p', { class: 'notice error' }, toLabel(uncounted)),
    problems.map(problemLine),
  );
}
