import { words } from '../../../base/messages/zh/desk-page.ts';
import type { DossierRow, OutlineChoice, Overview, Saved } from '../views.ts';
import { ask, attempt, send } from './dialogs.ts';
import { badge, type Child, field, fill, h, pathTo, problemList, select, table } from './dom.ts';
import { outsideChanges } from './history.ts';
import { publishingNotice } from './publish.ts';
import { get } from './server.ts';

type Filter = keyof typeof words.list.filters;

const MOST_ROWS = 200;
const chosen: { filter: Filter; query: string } = { filter: 'all', query: '' };

function passes({ tasks }: DossierRow, filter: Filter): boolean {
  return filter === 'all' || tasks.some(({ list }) => filter === 'open' || list === filter);
}

/** The nearest deadline comes first, then whatever else has a task, then the newest. */
function byUrgency(a: DossierRow, b: DossierRow): number {
  const dueOf = ({ tasks }: DossierRow): string => tasks.map(({ due }) => due ?? '8').sort()[0] ?? '9';
  return dueOf(a).localeCompare(dueOf(b)) || (b.key ?? '').localeCompare(a.key ?? '');
}

export function taskList({ tasks }: DossierRow): Child {
  return tasks.map(({ list, what }) =>
    h(
      'div',
      { class: `task ${list}` },
      (list === 'overdue' || list === 'registrable') && [
        badge({ text: words.list.filters[list], tone: list === 'overdue' ? 'bad' : 'warn' }),
        ' ',
      ],
      what,
    ),
  );
}

function cellsOf(row: DossierRow): Child[] {
  const { key, id, product, producer, state, certificate } = row;
  return [
    key ? h('a', { href: pathTo('dossier', key), class: 'id' }, id) : id,
    [product || words.list.unnamed, h('small', {}, producer)],
    [badge(state), h('small', {}, certificate)],
    taskList(row),
  ];
}

async function createDossier(): Promise<void> {
  const outlines = await get<OutlineChoice[]>('outlines');
  const id = h('input', { required: true });
  const variantField = h('div');
  let variant: HTMLSelectElement | null = null;
  const onchange = (): void => {
    const { variants = [] } = outlines.find((each) => each.id === outline.value) ?? {};
    const options = variants.map((name) => [name, name] as const);
    variant = variants.length > 0 ? select([['', words.choose], ...options], { required: true }) : null;
    fill(variantField, variant && field(words.create.variant, variant));
  };
  const titles = outlines.map((each) => [each.id, each.title] as const);
  const outline = select([['', words.choose], ...titles], { required: true, onchange });
  await ask({
    title: words.create.title,
    yes: words.create.go,
    body: [field(words.create.id, id, words.create.idHint), field(words.create.outline, outline), variantField],
    async submit() {
      const request = { id: id.value, outline: outline.value, variant: variant?.value ?? null };
      const made = await send<Saved & { key: string }>('dossier', request);
      if (made) location.hash = pathTo('dossier', made.key, 'tables');
      return made !== null;
    },
  });
}

export function listPage(overview: Overview): Child {
  const { dossiers, problems } = overview;
  const [filters, results] = [h('div', { class: 'filters' }), h('div', { class: 'dossiers' })];
  const choose = (choice: Partial<typeof chosen>): void => {
    const { filter, query } = Object.assign(chosen, choice);
    const terms = query.normalize('NFKC').toLowerCase().split(/\s+/);
    const rows = dossiers.filter((row) => {
      const text = [row.id, row.product, row.producer, row.certificate].join(' ').normalize('NFKC').toLowerCase();
      return passes(row, filter) && terms.every((term) => text.includes(term));
    });
    for (const button of filters.children) button.ariaPressed = String(button.getAttribute('name') === filter);
    fill(
      results,
      rows.length > 0
        ? table(words.list.columns, rows.sort(byUrgency).slice(0, MOST_ROWS).map(cellsOf))
        : h('p', { class: 'empty' }, dossiers.length > 0 ? words.list.none : words.list.empty),
      rows.length > MOST_ROWS && h('p', {}, words.list.more(rows.length - MOST_ROWS)),
    );
  };
  fill(
    filters,
    (Object.entries(words.list.filters) as [Filter, string][]).map(([filter, text]) => {
      const count = dossiers.filter((row) => passes(row, filter)).length;
      return h('button', { name: filter, onclick: () => choose({ filter }) }, h('b', {}, String(count)), text);
    }),
  );
  const search: HTMLInputElement = h('input', {
    ...{ type: 'search', value: chosen.query, placeholder: words.list.search, 'aria-label': words.list.search },
    oninput: () => choose({ query: search.value }),
  });
  choose({});
  return [
    h(
      'div',
      { class: 'heading' },
      h('h1', {}, words.nav.list),
      search,
      h('button', { class: 'primary', onclick: attempt(createDossier) }, words.create.title),
    ),
    problemList(problems),
    publishingNotice(overview),
    outsideChanges(),
    filters,
    results,
  ];
}
