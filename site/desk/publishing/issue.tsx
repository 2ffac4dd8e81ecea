import type { VNode } from 'preact';
import type { DossierRow, JobView, Overview } from '../../../workflows/apps/desk/views.ts';
import { words } from '../../labels/desk.ts';
import { label } from '../../labels/label.ts';
import { ask, Choice, type Values } from '../../ui/form.tsx';
import { Notice } from '../../ui/parts.tsx';
import { Trouble } from '../../ui/trouble.ts';
import { followJob } from '../jobs.tsx';
import { send } from '../person.tsx';

export function unissuedIn({ dossiers }: Overview): string[] {
  return dossiers.flatMap(({ unissued }) => unissued);
}

/** A tick box for each document. Two may read alike, so the boxes are named by their places. */
export function TickBoxes({ documents, overview }: { documents: readonly string[]; overview: Overview }): VNode {
  return (
    <>
      {documents.length > 2 && (
        <Choice name={documents.map((_, at) => String(at))}>
          <b>{words.publish.chooseAll}</b>
        </Choice>
      )}
      <div class="choices">
        {documents.map((text, at) => (
          <Choice key={at} name={String(at)}>
            {text}
          </Choice>
        ))}
      </div>
      {!overview.station?.url && <Notice tone="warn">{words.publish.noUrl}</Notice>}
    </>
  );
}

export function ticked(documents: readonly string[], values: Values): string[] {
  return documents.filter((_, at) => values[at]);
}

/** Issues what the person ticks. One dossier's documents start ticked, and those of several do not. */
export async function issue(overview: Overview, dossier?: DossierRow): Promise<void> {
  const documents = dossier?.unissued ?? unissuedIn(overview);
  const isOfOne = dossier || overview.dossiers.filter(({ unissued }) => unissued.length > 0).length === 1;
  let job = null as JobView | null;
  await ask({
    ...{ title: words.publish.askIssue, yes: words.publish.issue, grave: true },
    initial: isOfOne ? Object.fromEntries(documents.map((_, at) => [at, 'on'])) : {},
    body: <TickBoxes {...{ documents, overview }} />,
    async submit(values) {
      const unissued = ticked(documents, values);
      if (unissued.length === 0) throw new Trouble(label(words.publish.chooseOne, words.publish.chooseOne));
      job = await send('POST job', { kind: 'issue', unissued, confirmed: true });
    },
  });
  if (job) await followJob(job);
}
