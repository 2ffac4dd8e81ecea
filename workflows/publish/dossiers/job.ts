import type { Provenance } from '../../history/provenance.ts';
import type { Problem } from '../../messages/problem.ts';
import type { OutlineSource } from '../../outline/library.ts';
import type { DossierFolder } from '../../register/folder.ts';
import { inStep } from '../../workers/share.ts';
import { Draft } from '../folder/draft.ts';
import type { Site } from '../output.ts';
import type { Maker } from './make.ts';
import { historyKey, type DossierRecord, type Links } from './record.ts';
import { readStamped } from './unchanged.ts';

/** What all dossiers of a build have in common. */
export interface Shared {
  site: Site;
  outlines: OutlineSource[];
  rendererDir: string;
  /** A folder in the data's git repository. */
  repositoryDir: string;
  /** The folder of the next site. */
  draft: string;
}

export interface DossierTask {
  folder: DossierFolder;
  provenance: Provenance;
  links: Links;
}

export interface DossierResult {
  record: DossierRecord;
  errors: Problem[];
  clashes: string[];
}

/** The pool's job: makes one dossier's files in the draft. */
export function prepare(shared: Shared): (task: DossierTask) => Promise<DossierResult> {
  const draft = new Draft(shared.draft);
  let maker: Promise<Maker> | undefined;

  return async (task) => {
    const { source, tables, stamp } = readStamped(task.folder);
    await inStep();
    // A thread that comes too late for any dossier never loads the fonts or the renderer.
    maker ??= import('./make.ts').then(({ createMaker }) => createMaker(shared, draft));
    try {
      const { record, errors } = await (await maker)(task, source);
      const digests = { key: historyKey(task.provenance), tables, stamp };
      return { record: { ...record, ...digests }, errors, clashes: draft.clashes.splice(0) };
    } catch (cause) {
      throw new Error(`${task.folder.dir}: ${cause instanceof Error ? cause.message : String(cause)}`, { cause });
    }
  };
}
