import { type Choices, type Role, ROLES } from '../../../workflows/station/lists/batch/columns.ts';
import type { Questions } from '../../../workflows/station/lists/batch/questions.ts';
import { readingNotes } from '../../../workflows/station/lists/batch/results.ts';
import { nameOfColumn } from '../../../workflows/station/lists/batch/unread.ts';
import { columnWords } from '../../labels/lists.ts';
import { toLabel } from '../../labels/text.ts';
import { type Content, h } from '../dom.ts';
import { language } from '../language.ts';

const OPTIONS = [...ROLES, 'unused'] as const;
const LONGEST_EXAMPLE = 24;

/** Only one column can have a role, so the one that was given it before loses it. */
function withChoice(choices: Choices, at: number, value: string): Choices {
  const role = OPTIONS.find((each) => each === value);
  const others = [...choices].filter(([place, each]) => place !== at && (each !== role || role === 'unused'));
  return new Map(role ? [...others, [at, role]] : others);
}

/** Shows which column was read as what, and lets the reader change it. `like` has what each unread column seems to hold. */
export function columnsView(
  table: Questions,
  like: readonly (Role | null)[],
  choices: Choices,
  choose: (choices: Choices, at: number) => void,
): Content {
  const { columns, questions, isBare } = table;
  const fields = columns.map((column, at) => {
    const example = questions.find(({ cells }) => cells[at])?.cells[at];
    const seems = like[at];
    // An option holds plain text, so it is in the language of the moment.
    const option = (value: (typeof OPTIONS)[number] | ''): HTMLOptionElement =>
      h(
        'option',
        { value },
        (value ? columnWords.roles[value] : isBare ? columnWords.byContent : columnWords.unknown)[language()],
      );
    const select = h('select', { id: `column-${at}` }, column.role === null && option(''), OPTIONS.map(option));
    select.value = column.role ?? '';
    select.addEventListener('change', () => choose(withChoice(choices, at, select.value), at));
    const hint = h(
      'small',
      {},
      seems ? columnWords.seems(columnWords.roles[seems]) : example?.slice(0, LONGEST_EXAMPLE),
    );
    const field = h(
      'div',
      seems ? { class: 'asks' } : {},
      h('label', { for: select.id }, nameOfColumn(column, at)),
      select,
      hint,
    );
    return {
      field: (example !== undefined || column.role !== null) && field,
      matters: Boolean(seems) || isBare || (column.role ?? 'unused') !== 'unused' || choices.has(at),
    };
  });
  const some = (matters: boolean): Content[] =>
    fields.flatMap((each) => (each.matters === matters && each.field) || []);
  const others = some(false);
  return h(
    'section',
    { class: 'list-columns no-print' },
    h('h3', {}, columnWords.title),
    readingNotes(table).map((note) => h('p', { class: 'hint' }, toLabel(note))),
    h('div', { class: 'fields' }, some(true)),
    others.length > 0 &&
      h('details', {}, h('summary', {}, columnWords.others(others.length)), h('div', { class: 'fields' }, others)),
  );
}
