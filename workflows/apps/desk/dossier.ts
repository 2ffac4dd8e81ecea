import { hash } from 'node:crypto';
import type { DossierSource } from '../../records/dossier/index.ts';
import type { SourceFile } from '../../records/tables/index.ts';
import { sourceOf } from '../../station/files/dossier.ts';
import type { DossierFolder } from '../../station/files/folder.ts';
import type { JudgedDossier } from '../../station/issued/judge.ts';
import type { Station } from '../../station/station.ts';
import { folderOf, type Places } from './places.ts';
import { stationAt } from './register.ts';

/** A digest of these files as they are, by which a change made meanwhile is noticed. */
export function versionOf(files: readonly SourceFile[]): string {
  return hash('sha256', JSON.stringify(files.map(({ name, bytes }) => [name, hash('sha256', bytes)])));
}

/** A dossier's tables as they were read for one request. */
export class OpenDossier {
  readonly places: Places;
  readonly folder: DossierFolder;
  readonly station: Station;
  readonly source: DossierSource;

  constructor(places: Places, station: Station, key: string) {
    this.places = places;
    this.station = station;
    this.folder = folderOf(places, key);
    this.source = sourceOf(this.folder);
  }

  get version(): string {
    return versionOf(this.source.files);
  }

  /** Its tables once `written` are in place and `removed` are gone. */
  sourceWith(written: readonly SourceFile[], removed: readonly string[] = []): DossierSource {
    const replaced = [...removed, ...written.map(({ name }) => name)];
    return { ...this.source, files: [...this.source.files.filter(({ name }) => !replaced.includes(name)), ...written] };
  }

  /** Judges it, or these files in the place of its own. */
  judge(source = this.source, trail = false): Promise<JudgedDossier> {
    return this.station.judge(this.folder, { source, trail });
  }
}

export async function openDossierAt(places: Places, key: string): Promise<OpenDossier> {
  return new OpenDossier(places, await stationAt(places), key);
}
