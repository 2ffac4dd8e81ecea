import { readLog } from '../../records/dossier/log.ts';
import type { LogRow } from '../../records/dossier/index.ts';
import { fold } from '../../base/text/fold.ts';
import { tableOfFile } from '../../records/tables/index.ts';
import { sourceOf } from '../files/dossier.ts';
import type { DossierFolder } from '../files/folder.ts';
import { readLedger } from './ledger/file.ts';
import { foldersIn, idsInStore, storeFolder } from './paths.ts';
import { IssuedStore } from './store.ts';

async function logOf(folder: DossierFolder): Promise<LogRow[]> {
  const files = sourceOf(folder).files.filter(({ name }) => (tableOfFile(name) ?? 'log') === 'log');
  const { readTables } = await import('../../records/tables/read.ts');
  return readLog((await readTables(files)).tables.log, []);
}

/** Finds the one folder whose log issues the same first report and certificate, under the same numbers and on the same days. */
function renamedFolder(store: IssuedStore, logs: ReadonlyMap<DossierFolder, LogRow[]>): DossierFolder | undefined {
  const first = store.records.filter(({ event }) => event === '出具报告' || event === '发证');
  const same = [...logs].filter(([, log]) =>
    first.every((record) =>
      log.some(
        ({ date, event, note }) => date === record.date && event === record.event && fold(note) === fold(record.note),
      ),
    ),
  );
  return first.length > 0 && same.length === 1 ? same[0]?.[0] : undefined;
}

/**
 * Gives a dossier for each id that has issued documents but no folder. If its folder has only been renamed, that is judged
 * under the old id, so that an ending which is logged there reaches the certificate. Otherwise its folder is the store's.
 */
export async function withLostDossiers(dataDir: string, folders: readonly DossierFolder[]): Promise<DossierFolder[]> {
  const known = new Set(folders.map(({ id }) => id.normalize('NFC')));
  const { byDossier } = readLedger(dataDir);
  const issued = new Set([...idsInStore(dataDir), ...byDossier.keys()].map((id) => id.normalize('NFC')));
  const lost = [...issued].filter(
    (id) => !known.has(id) && (byDossier.has(id) || foldersIn(storeFolder(dataDir, id)).length > 0),
  );
  const all = [...folders];
  let logs: Map<DossierFolder, LogRow[]> | undefined;
  for (const id of lost) {
    const store = new IssuedStore(dataDir, id);
    // What was taken back from a site may be another computer's, whose numbers this one has used too.
    const isOwn = store.records.some(({ recovered }) => !recovered);
    if (isOwn && !logs) {
      logs = new Map();
      for (const folder of folders) if (!issued.has(folder.id.normalize('NFC'))) logs.set(folder, await logOf(folder));
    }
    const renamed = isOwn && logs && renamedFolder(store, logs);
    if (renamed && all.includes(renamed)) all[all.indexOf(renamed)] = { ...renamed, id, renamed: true };
    else all.push({ id, dir: storeFolder(dataDir, id), lost: true });
  }
  return all;
}
