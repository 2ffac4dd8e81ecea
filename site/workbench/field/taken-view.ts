import { setCell } from '../../../workflows/entry/field/edits.ts';
import type { Tally } from '../../../workflows/entry/field/needs.ts';
import type { ReadingProgress } from '../../../workflows/entry/field/progress.ts';
import type { Address } from '../../../workflows/entry/field/notebook.ts';
import { voidsRow } from '../../../workflows/records/tables/cells/words.ts';
import { field } from '../../labels/field.ts';
import { toLabel } from '../../labels/text.ts';
import { h, type Content } from '../../scripts/dom.ts';
import { language } from '../../scripts/language.ts';
import type { OpenTest } from './open-test.ts';
import { alarm, button, chip, findingLine, problemLine, problemsAt } from './parts.ts';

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
    return given && (voidsRow(given) ? set(given) : alarm(field.noReason));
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

/** What the checks say of a reading and of the figures that rest on it. */
export function findingsOfReading({ reading, tallies, findings }: ReadingProgress, tally: Tally | undefined): Content {
  // While readings are short, the counts say so, and the findings' notes would only repeat them.
  const counting = tallies.some(({ needed }) => needed);
  if (!findings.length)
    return !counting && !reading.optional && tally?.lacks.map((lack) => h('small', { class: 'note' }, toLabel(lack)));
  return findings.map((finding) => {
    const named = finding.item !== reading.name;
    if (!counting) return findingLine(finding, named);
    const running = typeof finding.item === 'string' && tally?.needed && tally.running.get(finding.item);
    if (running) return findingLine({ ...finding, notes: [] }, named, [field.soFar, ' ', running]);
    return (named || finding.outcome !== 'pass') && findingLine({ ...finding, notes: [] }, named);
  });
}
