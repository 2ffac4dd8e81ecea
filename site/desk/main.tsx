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
  const Shown = section === 'publish' ? PublishPage : ListPage;
  return <WithOverview key={section}>{(overview) => <Shown overview={overview} />}</WithOverview>;
}

function Desk({ folder }: { folder: string }): VNode {
  const route = useRoute();
  const heading = useQuery('GET heading', {});
  const station = heading.value?.station;
  const [section = ''] = route;
  useLayoutEffect(() => {
    for (const dialog of document.querySelectorAll('dialog')) dialog.close();
    scrollTo(0, 0);
  }, [route.slice(0, 4).join()]);
  return (
    <>
      <header>
        <b>{station?.name || words.title}</b>
        {station?.sample && <Tag tone="warn">{words.sample}</Tag>}
        {station && (
          <>
            <Tabs
              layout="sections"
              label={words.title}
              tabs={Object.entries(words.nav)}
              current={section in words.nav ? section : 'list'}
              pathOf={pathTo}
            />
            <PersonButton />
          </>
        )}
      </header>
      <main>
        <WhenLoaded loaded={heading}>
          {() => (station ? <Page route={route} /> : <Details newIn={folder} />)}
        </WhenLoaded>
      </main>
    </>
  );
}

async function start(): Promise<string> {
  keepToken();
  const { folder } = await call('GET heading', {});
  keepDraftsWith(folder, {
    read: () => call('GET drafts', {}),
    write: (name, text) => call('POST draft', { name, text }),
  });
  return folder;
}

function Start(): VNode {
  return <WhenLoaded loaded={useLoaded(start, [])}>{(folder) => <Desk folder={folder} />}</WhenLoaded>;
}

mount(document.querySelector('#desk') as HTMLElement, () => <Start />);
