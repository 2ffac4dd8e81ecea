import type { DossierSource } from '../../dossier/dossier.ts';
import { say } from '../../messages/message.ts';
import { libraryOf } from '../../outline/library.ts';
import { sourceOf } from '../../register/dossier.ts';
import { tableOfFile } from '../../tables/schema.ts';
import { readEntry, writeEntry, type Entry } from '../cache/entries.ts';
import { loadRenderer, renderAll, type Render } from '../renderer/render.ts';
import type { Shared } from '../shared.ts';
import { dossierKey } from './key.ts';
import type { MadeDossier } from './make.ts';
import type { DossierRecord, DossierTask, Judged } from './record.ts';

export interface CachedDossier extends Entry<DossierRecord>, Judged {
  reused: boolean;
}

type Maker = (task: DossierTask, source: DossierSource) => Promise<MadeDossier>;

/** On a quiet day no dossier is made, so the engine, the fonts and the templates are loaded only on demand. */
async function loadTools({ site, outlines, dataDir, repositoryDir, rendererDir }: Shared): Promise<[Maker, Render]> {
  const { makeDossier } = await import('./make.ts');
  const context = { site, library: libraryOf(outlines).library, dataDir, repositoryDir };
  return [(task, source) => makeDossier(task, context, source), await loadRenderer(rendererDir)];
}

/** If the program fails on a dossier, it is treated as one that cannot be read. Its log may still hold an ending. */
function afterFailure(source: DossierSource, cause: unknown): DossierSource {
  const message = say('publish.dossier-failed', { cause: String(cause) });
  const files = source.files.filter(({ name }) => ['application', 'log'].includes(tableOfFile(name) ?? ''));
  return { ...source, files, problems: [{ severity: 'error', file: '.', line: 1, message }] };
}

/** The pool's job: finds a dossier's entry in the cache, or makes it. */
export function prepare(shared: Shared): (task: DossierTask) => Promise<CachedDossier> {
  const { site, cache, keepGoing } = shared;
  let tools: ReturnType<typeof loadTools> | undefined;

  async function makeEntry(task: DossierTask, source: DossierSource, key: string): Promise<CachedDossier> {
    const [make, render] = await (tools ??= loadTools(shared));
    const { record, errors, outputs } = await make(task, source).catch((cause: unknown) =>
      keepGoing ? make(task, afterFailure(source, cause)) : Promise.reject(cause),
    );
    // Errors may quote personal data and are never cached, so an entry that had any must hold for no day.
    const span = errors.length > 0 ? { from: site.asOf, until: site.asOf } : record.span;
    const entry = writeEntry(cache, key, await renderAll(render, outputs, site), { ...record, span });
    return { ...entry, errors, reused: false };
  }

  return async (task) => {
    const source = sourceOf(task.folder);
    const { key, stillHolds } = dossierKey(shared, task, source);
    const entry = readEntry<DossierRecord>(cache, key);
    if (entry && stillHolds(entry.record)) return { ...entry, errors: [], reused: true };
    return makeEntry(task, source, key).catch((cause: unknown) => {
      throw new Error(`${task.folder.dir}: ${cause instanceof Error ? cause.message : String(cause)}`, { cause });
    });
  };
}
