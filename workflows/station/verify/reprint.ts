import { basename } from 'node:path';
import { appraiseWithTrail } from '../../judge/appraisal/trace.ts';
import type { TracedAppraisal } from '../../judge/results/trail.ts';
import type { Day } from '../../base/calendar/day.ts';
import type { PdfRenderer } from '../../documents/index.ts';
import { readStation, type StationDetails } from '../../records/dossier/station.ts';
import type { Message } from '../../base/messages/message.ts';
import { libraryOf } from '../../records/outline/library.ts';
import { openDossier } from '../files/dossier.ts';
import { readFolder, type DossierFolder } from '../files/folder.ts';
import { stationFonts } from '../files/fonts.ts';
import { outlineSources } from '../files/outlines.ts';
import { VERSION } from '../../base/package.ts';
import type { SubmittedPdf } from './submitted.ts';

/** Makes a document again from one version of the records after another. */
export class Reprinter {
  /** Some version has had the digest that the file claims. */
  digestKnown = false;
  /** Names a Git LFS object that some version lacks. */
  missing: Message | null = null;
  readonly #renderer: PdfRenderer;
  readonly #pdf: SubmittedPdf;
  readonly #extraOutlines: string | undefined;

  constructor(renderer: PdfRenderer, pdf: SubmittedPdf, extraOutlines: string | undefined) {
    this.#renderer = renderer;
    this.#pdf = pdf;
    this.#extraOutlines = extraOutlines;
  }

  /**
   * The latest day as of which these records give the file, or null when they never do. A later event replaces a
   * document without any edit, so the days of earlier events are tried too.
   */
  async genuineOn(dataDir: string, folder: DossierFolder, asOf: Day): Promise<Day | null> {
    const { kind, digest } = this.#pdf.identity;
    const { station } = await readStation(readFolder(dataDir).files);
    // Each version is in another temporary folder, and most have the same outlines.
    const sources = outlineSources(dataDir, this.#extraOutlines).map((each) => ({
      ...each,
      file: basename(each.file),
    }));
    const { library } = libraryOf(sources);
    const { dossier, photographs } = await openDossier(folder, library);
    this.missing ??= dossier.problems.find(({ message }) => message.key === 'history.lfs-missing')?.message ?? null;
    // A font may be kept out of git for its licence, and then today's is the only one there is.
    const fonts = stationFonts(dataDir).files;
    const renderer = fonts.length > 0 ? this.#renderer.withFonts(fonts) : this.#renderer;
    const days = [...dossier.log, ...dossier.changes].map(({ date }) => date).filter((day) => day < asOf);
    for (const day of [asOf, ...[...new Set(days)].sort().reverse()]) {
      const then = appraiseWithTrail(dossier, day);
      if (then.trail[`${kind}Digest`] !== digest) continue;
      this.digestKnown = true;
      if (await this.#gives(renderer, then, station, photographs)) return day;
    }
    return null;
  }

  async #gives(
    renderer: PdfRenderer,
    appraisal: TracedAppraisal,
    station: StationDetails,
    photographs: Map<string, Uint8Array>,
  ): Promise<boolean> {
    const printed = await renderer[this.#pdf.identity.kind](appraisal, {
      station,
      version: VERSION,
      photographs,
    });
    return 'bytes' in printed && Buffer.compare(printed.bytes, this.#pdf.bytes) === 0;
  }
}
