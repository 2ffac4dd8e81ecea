import { setCell } from '../../../workflows/entry/field/edits.ts';
import type { Address } from '../../../workflows/entry/field/notebook.ts';
import type { Finding } from '../../../workflows/judge/results/index.ts';
import { holdsDates } from '../../../workflows/records/tables/layout/columns.ts';
import { fill, h, type Content } from '../../scripts/dom.ts';
import type { OpenTest } from './open-test.ts';
import { findingLine, problemLine, problemsAt, type View } from './parts.ts';
import { voidControl } from './taken-view.ts';

export interface RowForm {
  /** The row's own name, for a row of one item of the outline. Its first field is then labelled by it. */
  title?: string;
  hint?: string;
  fields: { key: string; choices?: readonly string[]; hint?: string }[];
  voidable?: boolean;
  /** What the checks say of the row. */
  finding?: (finding: Finding) => boolean;
}

function control(
  test: OpenTest,
  address: Address,
  { key, choices, hint = '' }: RowForm['fields'][0],
): HTMLInputElement | HTMLSelectElement {
  const value = test.notebook.tables[address.table]?.[address.row]?.cells[key] ?? '';
  const isDay = holdsDates(key) && /^(\d{4}-\d\d-\d\d)?$/.test(value);
  const element = choices?.length
    ? h(
        'select',
        {},
        [...new Set(['', ...choices, value])].map((word) => h('option', {}, word)),
      )
    : h(
        'input',
        isDay
          ? { type: 'date', max: '9999-12-31' }
          : { type: 'text', autocomplete: 'off', maxlength: '500', placeholder: hint },
      );
  element.value = value;
  // Each keystroke is saved, but half a value is not judged.
  element.addEventListener('input', () => {
    const [text, day] = [element.value, test.day];
    void test.save((notebook) => setCell(notebook, address, key, text, day));
  });
  element.addEventListener('change', () => test.refresh());
  return element;
}

/** One row of a table, as a small form. */
export function rowView(test: OpenTest, address: Address, { title, hint, fields, voidable, finding }: RowForm): View {
  const controls = fields.map((each, index) => {
    const input = control(test, address, each);
    const words: Content = title && !index ? [title, hint && h('small', {}, hint)] : each.key;
    return { key: each.key, input, label: h('label', {}, h('span', {}, words), input) };
  });
  const remarks = h('div', { class: 'remarks' });
  const element = h(
    'div',
    { class: 'row' },
    !title && hint && h('small', {}, hint),
    h(
      'div',
      { class: 'fields' },
      controls.map(({ label }) => label),
    ),
    remarks,
  );
  const update = (): void => {
    const cells = test.notebook.tables[address.table]?.[address.row]?.cells ?? {};
    const filled = controls.some(({ key }) => cells[key]);
    const found =
      filled && !cells.作废 && finding && test.progress.stages.flatMap(({ findings }) => findings).find(finding);
    for (const { key, input } of controls) {
      input.disabled = Boolean(cells.作废);
      if (input !== document.activeElement) input.value = cells[key] ?? '';
    }
    fill(
      remarks,
      problemsAt(test.progress, address).map(problemLine),
      found && findingLine(found.kind === 'clause' ? { ...found, requirement: '', observed: null } : found, false),
      voidable && (cells.日期 || cells.作废) && [h('small', {}, cells.日期), ' ', voidControl(test, address)],
    );
  };
  update();
  return { element, update };
}
