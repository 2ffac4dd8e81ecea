import type { VNode } from 'preact';
import { words } from '../../labels/desk.ts';
import { Tabs } from '../../ui/parts.tsx';
import { pathTo } from '../../ui/route.ts';
import { outlineDraft } from '../draft-names.ts';
import { Announcements } from './announcements.tsx';
import { Details } from './details.tsx';
import { Backups, Ledger, SignedCopies } from './keeping.tsx';
import { OutlinePage } from './outline.tsx';
import { Shelf } from './shelf.tsx';
import { Draw, Register, Summary } from './office.tsx';
import { ADMINISTRATORS, APPROVERS } from '../../../workflows/apps/desk/rights.ts';
import { may, Only, signedIn } from '../shared/session.tsx';
import { shared } from '../../labels/shared-desk.ts';
import { AccountsPage } from '../shared/accounts.tsx';

function Content({ route: [tab, mode, file = ''] }: { route: string[] }): VNode {
  if (tab === 'outlines' && mode === 'edit') return <OutlinePage file={file} />;
  if (tab === 'outlines')
    return (
      <Shelf key={tab} shelf={tab}>
        <a class="button secondary" href={outlineDraft('')}>
          {words.outline.create}
        </a>
      </Shelf>
    );
  if (tab === 'lists' || tab === 'fonts' || tab === 'calendars' || tab === 'templates')
    return <Shelf key={tab} shelf={tab} />;
  if (tab === 'staff' || tab === 'equipment') return <Register key={tab} table={tab} />;
  if (tab === 'draw') return <Draw />;
  if (tab === 'summary') return <Summary />;
  if (tab === 'signed')
    return (
      <Only roles={APPROVERS}>
        <SignedCopies />
      </Only>
    );
  if (tab === 'announcements') return <Announcements />;
  if (tab === 'ledger') return <Ledger />;
  if (tab === 'accounts' && signedIn()) return <AccountsPage />;
  return <Only roles={ADMINISTRATORS}>{tab === 'backup' ? <Backups /> : <Details />}</Only>;
}

export function StationPage({ route }: { route: string[] }): VNode {
  const { details, staff, ...others } = words.stationTabs;
  const accounts = signedIn() && may(ADMINISTRATORS) && { accounts: shared.accounts.tab };
  return (
    <>
      <h1>{words.nav.station}</h1>
      <Tabs
        label={words.nav.station}
        tabs={Object.entries({ details, staff, ...accounts, ...others })}
        current={route[0] ?? 'details'}
        pathOf={(name) => pathTo('station', name)}
      />
      <Content route={route} />
    </>
  );
}
