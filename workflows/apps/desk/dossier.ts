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

/** A digest of these files as they are, by which a change made meanwhile is noticed. */
export function versionOf(files: readonly SourceFile[]): string {
  return keyOf(files.map(({ name, bytes }) => [name, sha256(bytes)]));
}

/** A dossier's tables as they were read for one request. */
export interface OpenDossier {
  places: Places;
  station: Station;
  folder: DossierFolder;
  source: DossierSource;
  version: string;
  /** Gives its tables once `written` are in place and `removed` are gone. */
  sourceWith(written: readonly SourceFile[], removed?: readonly string[]): DossierSource;
  /** Judges it, or these files in the place of its own. */
  judge(source?: DossierSource, trail?: boolean): Promise<JudgedDossier>;
}

export async function openDossierAt(places: Places, key: string): Promise<OpenDossier> {
  const [station, folder] = [await stationAt(places), folderOf(places, key)];
  const source = sourceOf(folder);
  return {
    ...{ places, station, folder, source, version: versionOf(source.files) },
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
}
