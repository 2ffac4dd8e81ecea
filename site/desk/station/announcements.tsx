import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { shift } from '../../../workflows/base/calendar/day.ts';
import { words } from '../../labels/desk.ts';
import { readersDay } from '../../scripts/today.ts';
import { download } from '../../ui/files.ts';
import { Field, Form } from '../../ui/form.tsx';
import { Button, Notice, Paged, Table, WhenLoaded } from '../../ui/parts.tsx';
import { call, type Input, useQuery } from '../server.ts';

const ROWS_A_PAGE = 100;

function Announcement(span: Input<'GET announcement'>): VNode {
  return (
    <WhenLoaded loaded={useQuery('GET announcement', span)}>
      {({ to, parts, notes }) => (
        <>
          <Button
            act={async () =>
              download(words.announcements.file(span.from, to), '', await call('GET announcement-workbook', span))
            }
          >
            {words.announcements.download}
          </Button>
          {parts.map(({ title, rows }) => (
            <section key={title}>
              <h2>{`${title}（${rows.length}）`}</h2>
              <Paged items={rows} size={ROWS_A_PAGE}>
                {(some) => <Table columns={words.announcements.columns} rows={some} />}
              </Paged>
            </section>
          ))}
          {notes.map((note) => (
            <Notice key={note}>{note}</Notice>
          ))}
        </>
      )}
    </WhenLoaded>
  );
}

export function Announcements(): VNode {
  const [span, setSpan] = useState({ from: shift(readersDay(), { months: -3 }), to: readersDay() });
  return (
    <>
      <p>{words.announcements.intro}</p>
      <div class="span">
        <Form
          initial={span}
          submit={({ from = '', to = '' }) => setSpan({ from, to })}
          buttons={<button>{words.announcements.show}</button>}
        >
          <Field name="from" type="date" label={words.announcements.from} required />
          <Field name="to" type="date" label={words.announcements.to} required />
        </Form>
      </div>
      <Announcement key={span} {...span} />
    </>
  );
}
