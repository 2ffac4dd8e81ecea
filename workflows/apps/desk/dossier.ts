import { keyOf, sha256 } from '../../base/disk/tree.ts';
import { IMPORTS } from '../../entry/merge/origin.ts';
import type { DossierSource } from '../../records/dossier/dossier.ts';
import type { SourceFile } from '../../records/tables/table.ts';
import { sourceOf } from '../../station/files/dossier.ts';
import type { DossierFolder } from '../../station/files/folder.ts';
import type { JudgedDossier } from '../../station/issued/judge.ts';
import type { Station } from '../../station/station.ts';
import { folderOf, type Places } from './places.ts';
import { stationAt } from './register.ts';
import type { Caller } from './caller.ts';
import { guardSave } from './save-guard.ts';
import type { Saved } from './views.ts';
import { type Change, save, type Signature } from './write.ts';

/** A digest of these files as they are, by which a change made meanwhile is noticed. */
export function versionOf(files: readonly SourceFile[]): string {
  return keyOf(files.map(({ name, bytes }) => [name, sha256(bytes)]));
}

/** A dossier's tables as they were read for one request. */
export interface OpenDossier {
  places: Places;
  caller: Caller;
  station: Station;
  folder: DossierFolder;
  source: DossierSource;
  version: string;
  /** Gives its tables once `written` are in place and `removed` are gone. */
  sourceWith(written: readonly SourceFile[], removed?: readonly string[]): DossierSource;
  /** Judges it, or these files in the place of its own. */
  judge(source?: DossierSource, trail?: boolean): Promise<JudgedDossier>;
  /** Writes a change of its files, if the caller's posts allow what it does. */
  save(change: DossierChange, signature: Signature): Promise<Saved>;
}

interface DossierChange extends Partial<Pick<Change, 'basis' | 'removed'>> {
  files: Change['files'];
  /** The line of the log on which the desk has written an event in the caller's name. */
  signed?: number;
}

export async function openDossierAt(places: Places, key: string, caller: Caller): Promise<OpenDossier> {
  const [station, folder] = [await stationAt(places), folderOf(places, key)];
  const source = sourceOf(folder);
  const open: OpenDossier = {
    ...{ places, caller, station, folder, source, version: versionOf(source.files) },
    async save({ basis = source.files, files, removed, signed }, signature) {
      const sideOf = async (side: DossierSource): Promise<JudgedDossier & Pick<DossierSource, 'files'>> => ({
        ...(await open.judge(side)),
        files: side.files,
      });
      if (caller.name !== null)
        await guardSave(caller, await sideOf(source), await sideOf(open.sourceWith(files, removed)), signed);
      const saved = await save(places, { dir: folder.dir, basis, files, removed }, signature);
      caller.announce(key, signature.subject);
      return saved;
    },
    judge: (files = source, trail) => station.judge(folder, { source: files, trail }),
    sourceWith(written, removed = []) {
      const replaced = [...removed, ...written.map(({ name }) => name)];
      return {
        ...source,
        files: [
          ...source.files.filter(({ name }) => !replaced.includes(name)),
          ...written.filter(({ name }) => !name.startsWith(`${IMPORTS}/`)),
        ],
      };
    },
  };
  return open;
}
