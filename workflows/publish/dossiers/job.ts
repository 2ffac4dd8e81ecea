import type { Provenance } from '../../history/provenance.ts';
import type { Problem } from '../../messages/problem.ts';
import type { OutlineSource } from '../../outline/library.ts';
import { sourceOf } from '../../register/dossier.ts';
import { readAttachment, type DossierFolder } from '../../register/folder.ts';
import { inStep } from '../../workers/share.ts';
import { sha256 } from '../files.ts';
import { Draft, type Folders } from '../folder/draft.ts';
import type { Site } from '../output.ts';
import type { Maker } from './make.ts';
import type { DossierRecord, Links } from './record.ts';

/** What all dossiers of a build have in common. */
export interface Shared {
  /** The digest of the code, the outlines and `site`. */
  key: string;
  site: Site;
  outlines: OutlineSource[];
  rendererDir: string;
  /** A folder in the data's git repository. */
  repositoryDir: string;
  folders: Folders;
}

export interface DossierTask {
  folder: DossierFolder;
  provenance: Provenance;
  links: Links;
  /** From the last build, if that made it with the same links. */
  last: Pick<DossierRecord, 'key' | 'files' | 'attachments'> | null;
}

export interface DossierResult {
  /** Null when the last build's record and files stand. */
  record: DossierRecord | null;
  errors: Problem[];
  clashes: string[];
}

function isUnchanged(dir: string, [path, digest]: DossierRecord['attachments'][number]): boolean {
  const read = readAttachment(dir, path);
  return !('key' in read) && sha256(read) === digest;
}

/** The pool's job: puts one dossier's files into the draft, from the last site if nothing behind them has changed. */
export function prepare(shared: Shared): (task: DossierTask) => Promise<DossierResult> {
  const draft = new Draft(shared.folders);
  let maker: Promise<Maker> | undefined;

  return async (task) => {
    const { dir } = task.folder;
    const source = sourceOf(task.folder);
    await inStep();
    const digests = source.files.map(({ name, bytes }) => [name, sha256(bytes)]);
    const key = sha256(JSON.stringify([shared.key, source.id, digests, source.problems, task.provenance]));
    const unchanged =
      task.last?.key === key &&
      task.last.attachments.every((attachment) => isUnchanged(dir, attachment)) &&
      draft.keep(task.last.files);
    if (unchanged) return { record: null, errors: [], clashes: draft.clashes.splice(0) };

    // A thread that meets no changed dossier never loads the fonts or the renderer.
    maker ??= import('./make.ts').then(({ createMaker }) => createMaker(shared, draft));
    try {
      const { record, errors } = await (await maker)(task, source);
      return { record: { ...record, key }, errors, clashes: draft.clashes.splice(0) };
    } catch (cause) {
      throw new Error(`${dir}: ${cause instanceof Error ? cause.message : String(cause)}`, { cause });
    }
  };
}
