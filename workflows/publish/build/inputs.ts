import { isFolder } from '../../base/disk/index.ts';
import { type Message, Refusal, say } from '../../base/messages/index.ts';
import { readWorkTreeProvenance } from '../../station/git/log.ts';
import { snapshot } from '../../station/git/snapshot.ts';
import { Station, type StationOptions } from '../../station/station.ts';
import type { FoundDossier } from './dossiers/record.ts';

/** The station as a build finds it, before any dossier is read. */
export interface Inputs {
  /** With `at`, its data folder is a temporary copy. */
  station: Station;
  dossiers: FoundDossier[];
  /** Says so if the history could not be read. */
  notices: Message[];
  /** Removes the temporary copy that `at` needs. */
  dispose(): void;
}

export interface InputOptions extends StationOptions {
  data: string;
  /** A revision to read instead of the work tree. */
  at?: string;
}

export async function readInputs(options: InputOptions, logCache?: string): Promise<Inputs> {
  const { data, at } = options;
  if (at === undefined && !isFolder(data)) throw new Refusal(say('publish.no-data', { dir: data }));
  const copy = at === undefined ? null : await snapshot(data, at, logCache);
  try {
    const notices: Message[] = [];
    const provenanceOf = copy?.provenance ?? (await readWorkTreeProvenance(data, notices, logCache));
    const station = await Station.open({ ...options, data: copy?.dataDir ?? data });
    const dossiers = (await station.folders()).map((folder) => ({
      folder,
      name: station.nameOf(folder),
      provenance: provenanceOf(folder.dir),
    }));
    return { station, dossiers, notices, dispose: () => copy?.dispose() };
  } catch (error) {
    copy?.dispose();
    throw error;
  }
}
