import type { DossierSource } from '../../../records/dossier/dossier.ts';
import { say } from '../../../base/messages/message.ts';
import { libraryOf } from '../../../records/outline/library.ts';
import { sourceOf } from '../../../station/files/dossier.ts';
import { tableOfFile } from '../../../records/tables/schema.ts';
import { writeOutputs } from '../cache/outputs.ts';
import { loadRenderer, renderAll } from '../renderer/render.ts';
import type { Shared } from '../shared.ts';
import { dossierKey } from './key.ts';
import { makeDossier } from './make.ts';
import type { CachedDossier, DossierTask } from './record.ts';

/** If the program fails on a dossier, it is treated as one that cannot be read. Its log may still hold an ending. */
function afterFailure(source: DossierSource, cause: unknown): DossierSource {
  const message = say('publish.dossier-failed', { cause: String(cause) });
  const files = source.files.filter(({ name }) => ['application', 'log'].includes(tableOfFile(name) ?? ''));
  return { ...source, files, problems: [{ severity: 'error', file: '.', line: 1, message }] };
}

/** The pool's job: makes a dossier's entry in the cache. */
export async function prepare(shared: Shared): Promise<(task: DossierTask) => Promise<CachedDossier>> {
  const { site, cache, keepGoing, dataDir, repositoryDir } = shared;
  const context = { site, library: libraryOf(shared.outlines).library, dataDir, repositoryDir };
  const render = await loadRenderer(shared.rendererDir);

  async function makeEntry(task: DossierTask): Promise<CachedDossier> {
    // The key is taken from the very tables that are judged, in case one has been saved since it was looked up.
    const source = sourceOf(task.folder);
    const key = dossierKey(shared, task, source);
    const { record, errors, outputs } = await makeDossier(task, context, source).catch((cause: unknown) =>
      keepGoing ? makeDossier(task, context, afterFailure(source, cause)) : Promise.reject(cause),
    );
    // Errors may quote personal data and are never cached, so an entry that had any must hold for no day.
    const span = errors.length > 0 ? { from: site.asOf, until: site.asOf } : record.span;
    const entry = writeOutputs(cache, key, await renderAll(render, outputs, site), { ...record, span });
    return { ...entry, errors, reused: false };
  }

  return (task) =>
    makeEntry(task).catch((cause: unknown) => {
      throw new Error(`${task.folder.dir}: ${cause instanceof Error ? cause.message : String(cause)}`, { cause });
    });
}
