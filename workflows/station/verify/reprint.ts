import type { Day } from '../../base/calendar/day.ts';
import type { Message } from '../../base/messages/index.ts';
import { VERSION } from '../../base/package.ts';
import type { PdfRenderer } from '../../documents/index.ts';
import { appraiseWithTrail } from '../../judge/appraisal/trace.ts';
import type { Appraisal } from '../../judge/results/index.ts';
import type { DossierFolder } from '../files/folder.ts';
import { Station } from '../station.ts';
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
   * Gives the appraisal of the latest day as of which these records give the file, or null when they never do. A later event
   * replaces a document without any edit, so the days of earlier events are tried too.
   */
  async sourceIn(dataDir: string, folder: DossierFolder, asOf: Day): Promise<Appraisal | null> {
    const { kind, digest } = this.#pdf.identity;
    const past = await Station.open({ data: dataDir, asOf, outlines: this.#extraOutlines });
    const { dossier, photographs } = await past.read(folder);
    this.missing ??= dossier.problems.find(({ message }) => message.key === 'history.lfs-missing')?.message ?? null;
    // A font may be kept out of git for its licence, and then today's is the only one there is.
    const fonts = past.fonts.files;
    const renderer = fonts.length > 0 ? this.#renderer.withFonts(fonts) : this.#renderer;
    const days = [...dossier.log, ...dossier.changes].map(({ date }) => date).filter((day) => day < asOf);
    for (const day of [asOf, ...[...new Set(days)].sort().reverse()]) {
      const then = appraiseWithTrail(dossier, day);
      if (then.trail[`${kind}Digest`] !== digest) continue;
      this.digestKnown = true;
      const printed = await renderer[kind](then, { station: past.details, version: VERSION, photographs });
      if ('bytes' in printed && Buffer.compare(printed.bytes, this.#pdf.bytes) === 0) return then;
    }
    return null;
  }
}
