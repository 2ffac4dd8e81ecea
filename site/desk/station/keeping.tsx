// The pages that look after what has been issued.

import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { words } from '../../labels/desk.ts';
import { Button, FileButton, Table, WhenLoaded } from '../../ui/parts.tsx';
import { runJob, runSignedJob } from '../jobs.tsx';
import { Problems } from '../problems.tsx';
import { uploadsOf, useQuery } from '../server.ts';
import { APPROVERS } from '../../../workflows/apps/desk/rights.ts';
import { may } from '../shared/session.tsx';

export function SignedCopies(): VNode {
  return (
    <>
      <ol>
        {words.signed.steps.map((step) => (
          <li key={step}>{step}</li>
        ))}
      </ol>
      <p>{words.signed.note}</p>
      <FileButton
        kind="primary"
        id="signed"
        multiple
        accept=".pdf"
        take={async (files) => runSignedJob({ kind: 'signed', files: await uploadsOf(files) })}
      >
        {words.signed.choose}
      </FileButton>
    </>
  );
}

export function Ledger(): VNode {
  // Each page starts after this many of the newest lines.
  const [starts, setStarts] = useState([0]);
  const skip = starts.at(-1) ?? 0;
  return (
    <>
      <p>{words.ledger.intro}</p>
      <fieldset class="actions" disabled={!may(APPROVERS)}>
        <Button act={() => runSignedJob({ kind: 'ledger' })}>{words.ledger.mend}</Button>
        <Button act={() => runSignedJob({ kind: 'ledger', takeBack: true })}>{words.ledger.takeBack}</Button>
      </fieldset>
      <WhenLoaded loaded={useQuery('GET ledger', { skip })}>
        {({ rows, more, head, problems }) => (
          <>
            <Problems problems={problems} />
            <p class={head ? 'digest' : 'empty'}>{head ?? words.ledger.empty}</p>
            <Table columns={words.ledger.columns} rows={rows} />
            <div class="actions">
              {skip > 0 && <Button act={() => setStarts(starts.slice(0, -1))}>{words.ledger.newer}</Button>}
              {more && <Button act={() => setStarts([...starts, skip + rows.length])}>{words.history.more}</Button>}
            </div>
          </>
        )}
      </WhenLoaded>
    </>
  );
}

export function Backups(): VNode {
  return (
    <>
      {words.backup.notes.map((note) => (
        <p key={note}>{note}</p>
      ))}
      <Button kind="primary" act={() => runJob({ kind: 'backup' })}>
        {words.backup.make}
      </Button>
    </>
  );
}
