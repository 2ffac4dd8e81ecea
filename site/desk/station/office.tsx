// The pages of the staff and the equipment, the draw for supervision, and the year's summary.

import type { VNode } from 'preact';
import { words } from '../../labels/desk.ts';
import { readersDay } from '../../scripts/today.ts';
import { Field } from '../../ui/form.tsx';
import { pathTo } from '../../ui/route.ts';
import { editOf, type Source } from '../editor/editor.tsx';
import { OpenTable } from '../editor/page.tsx';
import { AskedListing } from '../listing.tsx';
import { send } from '../person.tsx';
import { call, type Input } from '../server.ts';

export function Register({ table }: Input<'GET register'>): VNode {
  const source: Source = {
    name: pathTo('station', table),
    load: () => call('GET register', { table }),
    check: (draft) => call('POST check-register', { table, ...editOf(draft) }),
    save: (draft, { note }) => send('POST register', { table, ...editOf(draft), note }),
  };
  return (
    <>
      <p>{words.office[table]}</p>
      <OpenTable source={source} />
      {table === 'equipment' && (
        <>
          <h2>{words.office.trace}</h2>
          <AskedListing kind="trace" initial={{ to: readersDay() }}>
            <Field name="number" label={words.office.number} required />
            <Field name="from" type="date" label={words.announcements.from} required />
            <Field name="to" type="date" label={words.announcements.to} required />
          </AskedListing>
        </>
      )}
    </>
  );
}

export function Draw(): VNode {
  return (
    <>
      <p>{words.office.draw}</p>
      <AskedListing kind="draw" initial={{ count: '3' }}>
        <Field name="seed" label={words.office.seed} required />
        <Field name="count" label={words.office.count} pattern="[1-9]\d{0,5}" required />
      </AskedListing>
    </>
  );
}

export function Summary(): VNode {
  return (
    <AskedListing kind="summary" initial={{ year: readersDay().slice(0, 4) }} isShown>
      <Field name="year" label={words.office.year} pattern="\d{4}" required />
    </AskedListing>
  );
}
