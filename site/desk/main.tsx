import type { VNode } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import type { Overview } from '../../workflows/apps/desk/views.ts';
import { words } from '../labels/desk.ts';
import { keepDraftsWith } from '../ui/drafts.ts';
import { useLoaded } from '../ui/hooks.ts';
import { Tabs, Tag, WhenLoaded } from '../ui/parts.tsx';
import { pathTo, useRoute } from '../ui/route.ts';
import { mount } from '../ui/words.ts';
import { DossierPage } from './dossier/page.tsx';
import { HistoryPage } from './history.tsx';
import { ListPage } from './list.tsx';
import { PersonButton } from './person.tsx';
import { PublishPage } from './publishing/page.tsx';
import { call, keepToken, useQuery } from './server.ts';
import { Details } from './station/details.tsx';
import { StationPage } from './station/page.tsx';
import { EVERYONE, READERS } from '../../workflows/apps/desk/rights.ts';
import { RECEIVE } from '../../workflows/entry/field/hand-over.ts';
import { helpFor } from './help.ts';
import { AuditorPage } from './shared/auditor.tsx';
import { Entrance } from './shared/entrance.tsx';
import { useNews } from './shared/news.ts';
import { AccountButton } from './shared/own-account.tsx';
import { ReceivePage } from './shared/received.tsx';
import { loadSession, may, signedIn } from './shared/session.tsx';
import './styles/index.css';

function WithOverview({ children }: { children: (overview: Overview) => VNode }): VNode {
  return <WhenLoaded loaded={useQuery('GET overview', {})}>{children}</WhenLoaded>;
}

function Page({ route: [section, ...rest] }: { route: string[] }): VNode {
  if (section === 'dossier') return <DossierPage key={rest[0]} route={rest} />;
  if (section === 'station') return <StationPage route={rest} />;
  if (section === 'history')
    return (
      <>
        <h1>{words.nav.history}</h1>
        <HistoryPage />
      </>
    );
  if (section === RECEIVE)
    return <WithOverview key={section}>{(overview) => <ReceivePage overview={overview} route={rest} />}</WithOverview>;
  const Shown = section === 'publish' ? PublishPage : ListPage;
  return <WithOverview key={section}>{(overview) => <Shown overview={overview} />}</WithOverview>;
}

function Desk({ folder }: { folder: string }): VNode {
  const route = useRoute();
  const heading = useQuery('GET heading', {});
  const [station, person, isReader] = [heading.value?.station, signedIn(), may(READERS)];
  const [section = '', key = ''] = route;
  useNews(section === 'dossier' ? key : '', isReader && ['', 'list', 'publish'].includes(section));
  useLayoutEffect(() => {
    for (const dialog of document.querySelectorAll('dialog')) dialog.close();
    scrollTo(0, 0);
  }, [route.slice(0, 4).join()]);
  const content = (): VNode =>
    !isReader ? <AuditorPage /> : station ? <Page route={route} /> : <Details newIn={folder} />;
  return (
    <>
      <header>
        <b>{station?.name || words.title}</b>
        {station?.sample && <Tag tone="warn">{words.sample}</Tag>}
        {station && isReader && (
          <Tabs
            layout="sections"
            label={words.title}
            tabs={Object.entries(words.nav)}
            current={section in words.nav ? section : 'list'}
            pathOf={pathTo}
          />
        )}
        <Help route={!isReader ? ['auditor'] : station ? route : ['station']} />
        {person ? <AccountButton {...person} /> : station && <PersonButton />}
      </header>
      <main>
        <WhenLoaded loaded={heading}>{content}</WhenLoaded>
      </main>
    </>
  );
}

function Help({ route }: { route: readonly string[] }): VNode {
  return (
    <a class="help" href={helpFor(route)} target="_blank" rel="noreferrer">
      {words.help}
    </a>
  );
}

async function start(): Promise<VNode> {
  keepToken();
  const session = await loadSession();
  if (session && !may(EVERYONE))
    return (
      <>
        <header>
          <b>{words.title}</b>
          <Help route={['entrance']} />
        </header>
        <main>
          <Entrance {...session} />
        </main>
      </>
    );
  const { folder } = await call('GET heading', {});
  // People who take turns at one browser must not find each other's drafts.
  keepDraftsWith(session?.person ? `${folder} ${JSON.stringify(session.person.name)}` : folder, {
    read: () => call('GET drafts', {}),
    write: (name, text) => call('POST draft', { name, text }),
  });
  return <Desk folder={folder} />;
}

function Start(): VNode {
  return <WhenLoaded loaded={useLoaded(start, [])}>{(page) => page}</WhenLoaded>;
}

mount(document.querySelector('#desk') as HTMLElement, () => <Start />);
