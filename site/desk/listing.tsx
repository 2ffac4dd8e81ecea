import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { barOf, type Part } from '../../workflows/station/listings/listing.ts';
import { words } from '../labels/desk.ts';
import { download } from '../ui/files.ts';
import { Form, type Values } from '../ui/form.tsx';
import { Button, Paged, Table, WhenLoaded } from '../ui/parts.tsx';
import { call, type Input, useQuery } from './server.ts';

type Wanted = Input<'GET listing'>;

const ROWS_A_PAGE = 100;

function PartTable({ part }: { part: Part<string> }): VNode {
  const rows = part.rows.map((cells, row) =>
    cells.map((cell, column) => {
      const bar = barOf(part, row, column);
      if (bar === null) return String(cell);
      return (
        <span class="bar">
          <b>{cell}</b>
          <svg aria-hidden="true">
            <rect width={`${100 * bar}%`} height="100%" />
          </svg>
        </span>
      );
    }),
  );
  return (
    <section>
      <h3>{part.title}</h3>
      {rows.length === 0 && <p class="muted">{words.listing.none}</p>}
      <Paged items={rows} size={ROWS_A_PAGE}>
        {(some) => <Table columns={part.columns} rows={some} layout={part.plotted ? 'plotted' : 'stack'} />}
      </Paged>
    </section>
  );
}

export function Listing({ wanted }: { wanted: Wanted }): VNode {
  return (
    <WhenLoaded loaded={useQuery('GET listing', wanted)}>
      {({ title, notes, parts }) => (
        <>
          <div class="heading">
            <h2>{title}</h2>
            <Button act={async () => download(`${title}.xlsx`, '', await call('GET listing-workbook', wanted))}>
              {words.listing.download}
            </Button>
          </div>
          {notes.map((note) => (
            <p key={note}>{note}</p>
          ))}
          {parts.map((part) => (
            <PartTable key={part.title} part={part} />
          ))}
        </>
      )}
    </WhenLoaded>
  );
}

/** A listing under the form that says which one is wanted. With `isShown`, that of the initial values is shown at once. */
export function AskedListing({
  kind,
  initial,
  isShown,
  children,
}: {
  kind: Wanted['kind'];
  initial: Values;
  isShown?: boolean;
  children: VNode | VNode[];
}): VNode {
  const [values, setValues] = useState(isShown ? initial : null);
  return (
    <>
      <div class="span">
        <Form initial={values ?? initial} submit={setValues} buttons={<button>{words.announcements.show}</button>}>
          {children}
        </Form>
      </div>
      {values && <Listing key={values} wanted={{ ...values, kind } as Wanted} />}
    </>
  );
}
