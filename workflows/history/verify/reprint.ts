import { basename } from 'node:path';
import { appraiseWithTrail } from '../../appraisal/trace.ts';
import type { TracedAppraisal } from '../../findings/trail.ts';
import type { Day } from '../../calendar/day.ts';
import type { Press } from '../../documents/index.ts';
import { readStation, type Station } from '../../dossier/station.ts';
import { libraryOf } from '../../outline/library.ts';
import { openDossier } from '../../register/dossier.ts';
import { readFolder, type DossierFolder } from '../../register/folder.ts';
import { outlineSources } from '../../register/outlines.ts';
import { VERSION } from '../../register/package.ts';
import type { Suspect } from './suspect.ts';

export interface Reprint {
  /** As of the day asked for. */
  appraisal: TracedAppraisal;
  /** The latest day as of which these records give the file; null when they never do. */
  genuineOn: Day | null;
  /** On some day they have the digest that the file claims. */
  digestKnown: boolean;
}

/** Makes a document again from one version of the records after another. */
export class Reprinter {
  readonly #press: Press;
  readonly #suspect: Suspect;
  readonly #extraOutlines: string | undefined;

  constructor(press: Press, suspect: Suspect, extraOutlines: string | undefined) {
    this.#press = press;
    this.#suspect = suspect;
    this.#extraOutlines = extraOutlines;
  }

  /** A later event replaces a document without any edit, so the days of earlier events are tried too. */
  async reprint(dataDir: string, folder: DossierFolder, asOf: Day): Promise<Reprint> {
    const { kind, digest } = this.#suspect.identity;
    const { station } = await readStation(readFolder(dataDir).files);
    // Each version is in another temporary folder, and most have the same outlines.
    const sources = outlineSources(dataDir, this.#extraOutlines).map((each) => ({
      ...each,
      file: basename(each.file),
    }));
    const { library } = libraryOf(sources);
    const { dossier, photographs } = await openDossier(folder, library);
    const appraisal = appraiseWithTrail(dossier, asOf);
    const days = [...dossier.log, ...dossier.changes].map(({ date }) => date).filter((day) => day < asOf);
    let digestKnown = false;
    for (const day of [asOf, ...[...new Set(days)].sort().reverse()]) {
      const then = day === asOf ? appraisal : appraiseWithTrail(dossier, day);
      if (then.trail[`${kind}Digest`] !== digest) continue;
      digestKnown = true;
      if (await this.#gives(then, station, photographs)) return { appraisal, genuineOn: day, digestKnown };
    }
    return { appraisal, genuineOn: null, digestKnown };
  }

  async #gives(appraisal: TracedAppraisal, station: Station, photographs: Map<string, Uint8Array>): Promise<boolean> {
    const printed = await this.#press[this.#suspect.identity.kind](appraisal, {
      station,
      version: VERSION,
      photographs,
    });
    return 'bytes' in printed && Buffer.compare(printed.bytes, this.#suspect.bytes) === 0;
  }
}
