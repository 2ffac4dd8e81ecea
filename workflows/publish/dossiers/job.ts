import { isDeepStrictEqual } from 'node:util';
import type { Day } from '../../calendar/day.ts';
import type { DossierSource } from '../../dossier/dossier.ts';
import { libraryOf } from '../../outline/library.ts';
import { sourceOf } from '../../register/dossier.ts';
import { readAttachment } from '../../register/folder.ts';
import { keyOf, readEntry, writeEntry, type Entry } from '../cache/entries.ts';
import { sha256 } from '../files.ts';
import { loadRenderer, renderAll, type Render } from '../renderer/render.ts';
import type { Shared } from '../shared.ts';
import type { Judged } from './all.ts';
import type { DossierRecord, DossierTask } from './record.ts';

export interface CachedDossier extends Entry<DossierRecord>, Judged {
  reused: boolean;
}

function dossierKey(commonKey: string, { name, provenance }: DossierTask, source: DossierSource): string {
  const tables = source.files.map((file) => [file.name, sha256(file.bytes)]);
  return keyOf(commonKey, name, source.id, tables, source.problems, provenance);
}

/** Checks what the key cannot cover, because it is known only once the dossier has been judged. */
function stillHolds({ span, links, attachments }: DossierRecord, task: DossierTask, asOf: Day): boolean {
  if (asOf < span.from || (span.until !== null && asOf >= span.until)) return false;
  if (task.links && !isDeepStrictEqual(task.links, links)) return false;
  return attachments.every(([path, digest]) => {
    const bytes = readAttachment(task.folder.dir, path);
    return !('key' in bytes) && sha256(bytes) === digest;
  });
}

/** The pool's job: finds a dossier's entry in the cache, or makes it. */
export function prepare(shared: Shared): (task: DossierTask) => Promise<CachedDossier> {
  const { site, cache, repositoryDir } = shared;
  let render: Render | undefined;

  async function make(task: DossierTask, source: DossierSource, key: string): Promise<CachedDossier> {
    // On a quiet day the engine, the fonts and the templates are never loaded.
    const { makeDossier } = await import('./make.ts');
    render ??= await loadRenderer(shared.rendererDir);
    const { library } = libraryOf(shared.outlines);
    const { record, errors, outputs } = await makeDossier(task, { site, library, repositoryDir }, source);
    // An error may quote personal data, so a dossier that has one is never cached.
    if (errors.length > 0) return { key, files: [], record, errors, reused: false };
    return { ...writeEntry(cache, key, await renderAll(render, outputs, site), record), errors, reused: false };
  }

  return async (task) => {
    const source = sourceOf(task.folder);
    const key = dossierKey(shared.commonKey, task, source);
    const entry = readEntry<DossierRecord>(cache, key);
    if (entry && stillHolds(entry.record, task, site.asOf)) return { ...entry, errors: [], reused: true };
    return make(task, source, key).catch((cause: unknown) => {
      throw new Error(`${task.folder.dir}: ${cause instanceof Error ? cause.message : String(cause)}`, { cause });
    });
  };
}
