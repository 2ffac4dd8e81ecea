import type { VNode } from 'preact';
import { useEffect } from 'preact/hooks';
import type { DossierView } from '../../../workflows/apps/desk/views.ts';
import { words } from '../../labels/desk.ts';
import { Bullets, Button, Notice, Table, Tabs, WhenLoaded } from '../../ui/parts.tsx';
import { pathTo } from '../../ui/route.ts';
import { tableDraft } from '../draft-names.ts';
import { TablesPage } from '../editor/page.tsx';
import { HistoryPage } from '../history.tsx';
import { runJob } from '../jobs.tsx';
import { taskList } from '../list.tsx';
import { badge, Problems } from '../problems.tsx';
import { issue } from '../publishing/issue.tsx';
import { PublishingNotice } from '../publishing/page.tsx';
import { call, refresh, type Refused, useQuery } from '../server.ts';
import { EventPanel } from './events.tsx';
import { Gone } from './gone.tsx';
import { ImportPage } from './import.tsx';
import { ManagePage } from './manage.tsx';
import { PhotographsPage } from './photographs.tsx';
import { Stages } from './stages.tsx';
import { Listing } from '../listing.tsx';
import { LettersPage } from './letters.tsx';
import { APPROVERS, RECORDERS } from '../../../workflows/apps/desk/rights.ts';
import { may, Only } from '../shared/session.tsx';
import { shared } from '../../labels/shared-desk.ts';
import { useOthers } from '../shared/news.ts';

const WATCH_MS = 2500;

function Progress({ dossier, isStale }: { dossier: DossierView; isStale: boolean }): VNode {
  const { key, id, problems, stages, log, unissued } = dossier;
  return (
    <>
      <Problems problems={problems} dossier={key} />
      {dossier.unpublished && unissued.length === 0 && <PublishingNotice unpublished={[id]} hasOldSite={false} />}
      {unissued.length > 0 && (
        <Notice tone="warn">
          {words.dossier.unissued}
          <Bullets items={unissued} />
          {may(APPROVERS) && (
            <Button kind="primary" act={async () => issue(await call('GET overview', {}), dossier)}>
              {words.dossier.issue}
            </Button>
          )}
        </Notice>
      )}
      <div class="columns">
        <section>
          <h2>{words.dossier.stages}</h2>
          <Stages stages={stages} dossier={key} />
        </section>
        <section class="next">
          <div class="card">
            <h2>{words.event.title}</h2>
            {taskList(dossier)}
            <EventPanel {...{ dossier, isStale }} />
          </div>
          {log.length > 0 && <h2>{words.dossier.log}</h2>}
          <Table
            layout="log"
            columns={words.dossier.logColumns}
            rows={log.map(({ date, event, by, note }) => [date, event, by, note])}
          />
        </section>
      </div>
    </>
  );
}

function Content({
  dossier,
  tab,
  rest,
  isStale,
}: {
  dossier: DossierView;
  tab: string;
  rest: string[];
  isStale: boolean;
}): VNode {
  if (tab === 'tables') return <TablesPage dossier={dossier} route={rest} />;
  if (tab === 'import') return <ImportPage dossier={dossier} />;
  if (tab === 'photographs')
    return (
      <Only roles={RECORDERS}>
        <PhotographsPage {...{ dossier, isStale }} />
      </Only>
    );
  if (tab === 'letters') return <LettersPage dossier={dossier} />;
  if (tab === 'review')
    return (
      <>
        <Listing wanted={{ kind: 'review', key: dossier.key }} />
        <div class="card narrow">
          <h2>{words.event.title}</h2>
          <EventPanel {...{ dossier, isStale }} />
        </div>
      </>
    );
  if (tab === 'manage') return <ManagePage dossier={dossier} />;
  return tab === 'history' ? <HistoryPage dossier={dossier.key} /> : <Progress {...{ dossier, isStale }} />;
}

/** Reads the dossier again when someone else has changed it. */
function useWatching(key: string, version: string | undefined): void {
  useEffect(() => {
    const look = async (): Promise<void> => {
      // A desk that has stopped is reported when the person next asks for something.
      const now =
        version && !document.hidden && (await call('GET version', { key }).catch(({ status }: Refused) => status));
      if (now && now !== version) refresh();
    };
    const timer = setInterval(look, WATCH_MS);
    return () => clearInterval(timer);
  }, [key, version]);
}

export function DossierPage({ route: [key = '', tab = 'progress', ...rest] }: { route: string[] }): VNode {
  const loaded = useQuery('GET dossier', { key });
  const others = useOthers()(key);
  useWatching(key, loaded.isLoading || loaded.failure ? undefined : loaded.value?.version);
  return (
    <>
      {loaded.failure && <Gone dossier={key} />}
      <WhenLoaded loaded={loaded}>
        {(dossier) => (
          <>
            <div class="heading">
              <div>
                <h1>
                  {dossier.id} {dossier.product} {badge(dossier.state)}
                </h1>
                <small>{[dossier.producer, dossier.outline, dossier.certificate].filter(Boolean).join('　·　')}</small>
              </div>
              <Button act={() => runJob({ kind: 'documents', key })}>{words.dossier.documents}</Button>
            </div>
            <p class="others-here" aria-live="polite">
              {others.length > 0 && shared.alsoOpen(others)}
            </p>
            <Tabs
              label={dossier.id}
              tabs={Object.entries(words.dossier.tabs)}
              current={tab}
              pathOf={(name) => pathTo('dossier', key, name)}
            />
            {dossier.tables
              .filter(
                ({ table }) =>
                  dossier.undone.includes(table) && !(tab === 'tables' && table === (rest[0] ?? 'application')),
              )
              .map(({ table, title }) => (
                <Notice key={table} tone="bad">
                  {words.dossier.undone(title)} <a href={tableDraft(key, table)}>{words.dossier.goRestore}</a>
                </Notice>
              ))}
            <Content {...{ dossier, tab, rest }} isStale={loaded.isLoading} />
          </>
        )}
      </WhenLoaded>
    </>
  );
}
