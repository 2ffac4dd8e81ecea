import type { VNode } from 'preact';
import type { Overview } from '../../../workflows/apps/desk/views.ts';
import { words } from '../../labels/desk.ts';
import { Bullets, Button, Notice } from '../../ui/parts.tsx';
import { pathTo } from '../../ui/route.ts';
import { followJob, runJob } from '../jobs.tsx';
import { useQuery } from '../server.ts';
import { DestinationForm } from './destination.tsx';
import { issue, unissuedIn } from './issue.tsx';
import { APPROVERS } from '../../../workflows/apps/desk/rights.ts';
import { may, Only } from '../shared/session.tsx';

export function PublishingNotice({
  unpublished,
  hasOldSite,
  isHere,
}: Pick<Overview, 'unpublished' | 'hasOldSite'> & { isHere?: boolean }): VNode | null {
  const text = hasOldSite ? words.publish.oldSite : unpublished.length > 0 && words.publish.unpublished(unpublished);
  return !text ? null : (
    <Notice tone="warn">
      {text}
      {!isHere && <a href={pathTo('publish')}>{words.publish.goPublish}</a>}
    </Notice>
  );
}

export function PublishPage({ overview }: { overview: Overview }): VNode {
  const unissued = unissuedIn(overview);
  const job = useQuery('GET job', {}).value;
  return (
    <div class="narrow">
      <h1>{words.nav.publish}</h1>
      {job && !job.result && (
        <Button act={() => followJob(job)}>{words.job.running(words.job.titles[job.kind])}</Button>
      )}
      <section class="card">
        <h2>{words.publish.issueTitle}</h2>
        <p>{words.publish.issueIntro}</p>
        {unissued.length === 0 ? (
          <small>{words.publish.nothing}</small>
        ) : (
          <>
            <Bullets items={unissued} />
            <Button kind="primary" disabled={!may(APPROVERS)} act={() => issue(overview)}>
              {words.dossier.issue}
            </Button>
          </>
        )}
      </section>
      <section class="card">
        <h2>{words.publish.previewTitle}</h2>
        <p>{words.publish.previewIntro}</p>
        <Button act={() => runJob({ kind: 'preview' })}>{words.publish.preview}</Button>
      </section>
      <section class="card">
        <h2>{words.publish.publishTitle}</h2>
        <PublishingNotice {...overview} isHere />
        <Only roles={APPROVERS}>
          <DestinationForm overview={overview} />
        </Only>
      </section>
    </div>
  );
}
