// A spreadsheet knows nothing of what the desk saves while it has a file open, and puts the old values back.

import { existsSync } from 'node:fs';
import { basename, dirname, join, posix } from 'node:path';
import { isHeldOpen, sha256 } from '../../base/disk/index.ts';
import { Refusal } from '../../base/messages/index.ts';
import { EditableCsv } from '../../entry/forms/editable.ts';
import type { SavedTable } from '../../entry/grid/draft.ts';
import { factsIn } from '../../entry/merge/lineage.ts';
import { snapshotOf } from '../../entry/merge/snapshot.ts';
import { type SourceFile, tableOfFile } from '../../records/tables/index.ts';
import { readTables } from '../../records/tables/read.ts';
import { gitPath, type ObjectReader, type Repository } from '../../station/git/git.ts';
import { lastCommit, readHead } from '../../station/git/head.ts';
import { keepingRepository } from '../../station/git/repository.ts';
import type { OpenDossier } from './dossier.ts';
import { commitsOf } from './history.ts';
import { dossierKey } from './wording.ts';
import { gitFolders } from '../../station/git/folders.ts';

export interface UndoneSave {
  /** The table as the spreadsheet must have had it. */
  earlier: SavedTable;
  /** The table as it was last committed. */
  saved: SavedTable;
}

/** A spreadsheet is seldom open for longer than this many of a dossier's commits. */
const MOST_COMMITS = 40;

/** Excel and WPS leave a file that starts with ~$, LibreOffice one with .~lock, and on Windows each holds the file itself. */
export function isOpenInSpreadsheet(file: string): boolean {
  const name = basename(file);
  return (
    [`~$${name}`, `.~${name}`, `.~lock.${name}#`].some((lock) => existsSync(join(dirname(file), lock))) ||
    isHeldOpen(file)
  );
}

async function factsOf(file: SourceFile): Promise<Set<string>> {
  return factsIn(snapshotOf((await readTables([file])).tables, { outline: null, model: '' }));
}

async function savedTable(file: SourceFile): Promise<SavedTable | null> {
  const table = tableOfFile(file.name);
  const csv = table && (await EditableCsv.open(table, file));
  if (!table || !(csv instanceof EditableCsv)) return null;
  return { table, version: sha256(file.bytes), rows: csv.rows, header: csv.header.index, keys: csv.header.keys };
}

/** A file has undone a save when it is more like an earlier version than like the last. `versions` starts with the last. */
async function undoneBy(file: SourceFile, versions: readonly SourceFile[]): Promise<UndoneSave | null> {
  const now = await factsOf(file);
  const distances: number[] = [];
  for (const version of versions) {
    const then = await factsOf(version);
    distances.push([...now, ...then].filter((fact) => now.has(fact) !== then.has(fact)).length);
  }
  const closest = distances.indexOf(Math.min(...distances));
  const [earlier, saved] = await Promise.all([closest, 0].map((at) => savedTable(versions[at] as SourceFile)));
  return closest > 0 && earlier && saved ? { earlier, saved } : null;
}

async function find({ places, folder, source }: OpenDossier, repository: Repository | null): Promise<UndoneSave[]> {
  // Starting git holds up everyone at the desk for a moment, so the branch's own file is asked first.
  const head = repository && (readHead(gitFolders(repository.root)).id ?? (await lastCommit(repository)));
  if (!repository || !head) return [];
  const dir = posix.join(repository.data, gitPath(places.data, folder.dir));
  const objects: ObjectReader = repository.git.openObjects();
  try {
    const found: UndoneSave[] = [];
    for (const file of source.files.filter(({ name }) => tableOfFile(name))) {
      const last = await objects.read(`${head}:${dir}/${file.name}`);
      if (!last || last.bytes.equals(file.bytes)) continue;
      const versions = new Map([[last.id, last.bytes]]);
      for (const { hash } of (await commitsOf(places, repository, folder)).slice(0, MOST_COMMITS)) {
        const then = await objects.read(`${hash}:${dir}/${file.name}`);
        if (then) versions.set(then.id, then.bytes);
      }
      const undone = await undoneBy(
        file,
        [...versions.values()].map((bytes) => ({ name: file.name, bytes })),
      );
      if (undone) found.push(undone);
    }
    return found;
  } finally {
    objects.close();
  }
}

/** Finds the saves that a spreadsheet has undone. A page asks every few seconds, so each answer is kept until a commit. */
export class UndoneSaves {
  readonly #known = new Map<string, { version: string; found: Promise<UndoneSave[]> }>();
  #repository: Repository | null = null;

  async #find(open: OpenDossier): Promise<UndoneSave[]> {
    return find(open, (this.#repository ??= await keepingRepository(open.places.data)));
  }

  of(open: OpenDossier): Promise<UndoneSave[]> {
    const key = dossierKey(open.places.data, open.folder.dir);
    const known = this.#known.get(key);
    if (known?.version === open.version) return known.found;
    const found = this.#find(open).catch((error: unknown) => {
      this.#repository = null;
      // A damaged history is reported by the save itself, and must not hold it back.
      if (error instanceof Refusal) return [];
      this.forget(key);
      throw error;
    });
    this.#known.set(key, { version: open.version, found });
    return found;
  }

  /** Without a key, any dossier may have been committed. */
  forget(key?: string): void {
    if (key === undefined) this.#known.clear();
    else this.#known.delete(key);
  }
}
