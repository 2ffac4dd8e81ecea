import type { ComponentChildren, VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { DossierRow, ListedRow, Overview } from '../../workflows/apps/desk/views.ts';
import { words } from '../labels/desk.ts';
import { draftNames } from '../ui/drafts.ts';
import { ask, Field } from '../ui/form.tsx';
import { useLoaded } from '../ui/hooks.ts';
import { Bullets, Button, Notice, Paged, Table, Tag } from '../ui/parts.tsx';
import { pathTo } from '../ui/route.ts';
import { outlineFields, outlineOf } from './dossier/outline-fields.tsx';
import { titleOfDraft } from './draft-names.ts';
import { OutsideChanges } from './history.tsx';
import { send } from './person.tsx';
import { badge, Problems } from './problems.tsx';
import { PublishingNotice } from './publishing/page.tsx';
import { call } from './server.ts';
import { ADMINISTRATORS, RECORDERS } from '../../workflows/apps/desk/rights.ts';
import { may, signedIn } from './shared/session.tsx';
import { shared } from '../labels/shared-desk.ts';
import { useOthers } from './shared/news.ts';

type Filter = keyof typeof words.list.filters | 'mine';
type Row = DossierRow | ListedRow;

const ROWS_A_PAGE = 200;
/** The list is as it was left when the person comes back from a dossier. */
let lastChoice: { filter: Filter; query: string } | undefined;

const folded = (text: string): string => text.normalize('NFKC').toLowerCase();

/** A listed certificate is no work of the station's until it is about to expire, so otherwise only a search shows it. */
function passes(row: Row, filter: Filter, isSearch: boolean): boolean {
  if ('number' in row) return filter === 'all' ? isSearch : filter === 'registrable' && row.isExpiring;
  if (filter === 'mine') return row.isMine ?? false;
  return filter === 'all' || row.tasks.some(({ list }) => filter === 'open' || list === filter);
}

function textOf(row: Row): string {
  const names = 'number' in row ? [row.number] : [row.id, row.certificate];
  return folded([...names, row.product, row.producer, ...row.otherNames].join(' '));
}

/** The nearest deadline comes first, then whatever else has a task, then the newest. */
function byUrgency(a: Row, b: Row): number {
  const dueOf = (row: Row): string =>
    'number' in row
      ? row.isExpiring
        ? row.validUntil
        : '99'
      : (row.tasks.map(({ due }) => due ?? '8').sort()[0] ?? '9');
  const nameOf = (row: Row): string => ('number' in row ? row.number : (row.key ?? ''));
  return dueOf(a).localeCompare(dueOf(b)) || nameOf(b).localeCompare(nameOf(a));
}

export function taskList({ tasks }: DossierRow): VNode[] {
  return tasks.map(({ list, what }) => (
    <div key={what} class={`task ${list}`}>
      {(list === 'overdue' || list === 'registrable') && (
        <Tag tone={list === 'overdue' ? 'bad' : 'warn'}>{words.list.filters[list]}</Tag>
      )}{' '}
      {what}
    </div>
  ));
}

function cellsOf(row: Row, othersAt: ReturnType<typeof useOthers>): ComponentChildren[] {
  const product = [row.product || words.list.unnamed, <small key="producer">{row.producer}</small>];
  if ('number' in row) {
    const source = [
      words.list.listed(row.lists),
      row.isExpiring && (
        <div key="expiring">
          <Tag tone="warn">{words.list.filters.registrable}</Tag>
        </div>
      ),
    ];
    return [
      row.number,
      product,
      [badge(row.state), <small key="until">{words.list.until(row.validUntil)}</small>],
      source,
    ];
  }
  const { key, id, state, certificate, tasks } = row;
  const name = key ? <a href={pathTo('dossier', key)}>{id}</a> : id;
  const others = othersAt(key);
  return [
    [name, others.length > 0 && <small key="others">{shared.viewing(others)}</small>],
    product,
    [badge(state), <small key="certificate">{certificate}</small>],
    tasks.length > 0 && taskList(row),
  ];
}

async function createDossier(): Promise<void> {
  const outlines = await call('GET outlines', {});
  let key = '';
  await ask({
    ...{ title: words.create.title, yes: words.create.go, draft: 'new dossier' },
    body: (values) => [
      <Field key="id" name="id" label={words.create.id} hint={words.create.idHint} required />,
      outlineFields(outlines, values),
    ],
    async submit(values) {
      key = (await send('POST dossier', { id: values.id ?? '', ...outlineOf(outlines, values) }))?.key ?? '';
      return key !== '';
    },
  });
  if (key) location.hash = pathTo('dossier', key, 'tables');
}

function UnsavedDrafts(): VNode | null {
  const links = (useLoaded(draftNames, []).value ?? []).flatMap((name) => {
    const title = titleOfDraft(name);
    return title ? <a href={name}>{title}</a> : [];
  });
  return links.length === 0 ? null : (
    <Notice tone="warn">
      {words.list.drafts}
      <Bullets items={links} />
    </Notice>
  );
}

export function ListPage({ overview }: { overview: Overview }): VNode {
  const [choice, setChoice] = useState(
    lastChoice ?? {
      filter: overview.dossiers.some(({ isMine }) => isMine) ? ('mine' as const) : ('all' as const),
      query: '',
    },
  );
  const othersAt = useOthers();
  const filters = Object.entries({ ...(signedIn() && { mine: shared.mine }), ...words.list.filters });
  const { filter, query } = (lastChoice = choice);
  const all = [...overview.dossiers, ...overview.listed];
  const terms = folded(query).split(/\s+/).filter(Boolean);
  const matches = (row: Row): boolean => terms.length === 0 || terms.every((term) => textOf(row).includes(term));
  const rows = all.filter((row) => passes(row, filter, terms.length > 0) && matches(row)).sort(byUrgency);
  return (
    <>
      <div class="heading">
        <h1>{words.nav.list}</h1>
        <input
          {...{ type: 'search', value: query, placeholder: words.list.search, 'aria-label': words.list.search }}
          onInput={({ currentTarget }) =>
            setChoice({ filter: filter === 'mine' ? 'all' : filter, query: currentTarget.value })
          }
        />
        {may(RECORDERS) && (
          <Button kind="primary" act={createDossier}>
            {words.create.title}
          </Button>
        )}
      </div>
      <Problems problems={overview.problems} />
      <PublishingNotice {...overview} />
      {overview.calibrations.length > 0 && (
        <Notice tone="warn">
          <a href={pathTo('station', 'equipment')}>{words.stationTabs.equipment}</a>
          <Bullets items={overview.calibrations} />
        </Notice>
      )}
      <UnsavedDrafts />
      {may([...RECORDERS, ...ADMINISTRATORS]) && <OutsideChanges />}
      <div class="filters">
        {(filters as [Filter, string][]).map(([each, text]) => (
          <button
            key={each}
            class="secondary"
            aria-pressed={each === filter}
            onClick={() => setChoice({ filter: each, query })}
          >
            <b>{all.filter((row) => passes(row, each, false)).length}</b>
            {text}
          </button>
        ))}
      </div>
      {rows.length === 0 && (
        <p class="empty">
          {overview.dossiers.length > 0 || query ? words.list.none : may(RECORDERS) ? words.list.empty : shared.empty}
        </p>
      )}
      <Paged items={rows} size={ROWS_A_PAGE}>
        {(some) => (
          <Table
            layout="stack dossiers"
            columns={words.list.columns}
            rows={some.map((row) => cellsOf(row, othersAt))}
          />
        )}
      </Paged>
    </>
  );
}
