import { say } from '../../../base/messages/index.ts';
import type { DossierSource } from '../../../records/dossier/index.ts';
import { tableOfFile } from '../../../records/tables/index.ts';
import { sourceOf } from '../../../station/files/dossier.ts';
import { DossierJudge } from '../../../station/judge.ts';
import { writeOutputs } from '../cache.ts';
import { loadRenderer, renderAll } from '../renderer/render.ts';
import type { Shared } from '../shared.ts';
import { makeDossier } from './make.ts';
import { type CachedDossier, type DossierTask, outputsKey } from './record.ts';

/** If the program fails on a dossier, it is treated as one that cannot be read. Its log may still hold an ending. */
function afterFailure(source: DossierSource, cause: unknown): DossierSource {
  const message = say('publish.dossier-failed', { cause: String(cause) });
  const files = source.files.filter(({ name }) => ['application', 'log'].includes(tableOfFile(name) ?? ''));
  return { ...source, files, problems: [{ severity: 'error', file: '.', line: 1, message }] };
}

/** The pool's job: makes a dossier's outputs in the cache. It answers in JSON, which crosses threads faster. */
export async function prepare(shared: Shared): Promise<(task: DossierTask) => Promise<string>> {
  const { site, cache, keepGoing, setup, repositoryDir, commonKey, issuedOnly } = shared;
  const context = { site, judge: new DossierJudge(setup), repositoryDir, issuedOnly };
  const render = await loadRenderer(shared.rendererDir);

  async function makeOutputs(task: DossierTask): Promise<string> {
    const { outputs, record, ...made } = await makeDossier(task, context).catch((cause: unknown) =>
      keepGoing ? makeDossier(task, context, afterFailure(sourceOf(task.folder), cause)) : Promise.reject(cause),
    );
    // The key is taken from the very files that were judged. Outputs that were made with errors are never found again.
    const key = outputsKey(commonKey, task, made.drawingErrors.length > 0 || made.notice ? null : made.cached.digest);
    const written = writeOutputs(cache, key, await renderAll(render, outputs, site), record);
    return JSON.stringify({ ...written, ...made, reused: false } satisfies CachedDossier);
  }

  return (task) =>
    makeOutputs(task).catch((cause: unknown) => {
      throw new Error(`${task.folder.dir}: ${cause instanceof Error ? cause.message : String(cause)}`, { cause });
    });
}
