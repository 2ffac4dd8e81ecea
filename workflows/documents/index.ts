import { errorAtPlace, type Problem, say } from '../base/messages/index.ts';
import { publicAppraisal } from '../judge/appraisal/editions/public.ts';
import type { TracedAppraisal } from '../judge/results/index.ts';
import type { SourceFile } from '../records/tables/index.ts';
import { type CertificateFacts, certificateFacts, type Ending, endingOf } from './certificate/facts.ts';
import { type CertificateOptions, printCertificate, printEndedCertificate } from './certificate/print.ts';
import { startHarfBuzz } from './fonts/harfbuzz.ts';
import { openStationFonts } from './fonts/station-fonts.ts';
import { type Family, Typeface } from './fonts/typeface.ts';
import type { PdfFile } from './pdf/file.ts';
import { readPhotographs } from './photographs.ts';
import { headOf, problemsOf } from './problems.ts';
import { factsOf } from './report/facts.ts';
import { printReport } from './report/print.ts';
import type { Outline } from '../records/outline/index.ts';
import type { Written } from './pdf/file.ts';
import { printSheets, type SheetOptions } from './sheets.ts';

export type { CertificateOptions };

/** These are the two weights of the font and HarfBuzz's subsetter, as `loadPdfAssets` gives them. */
export interface PdfAssets {
  regular: Uint8Array;
  bold: Uint8Array;
  subsetter: Uint8Array;
}

export interface ReportOptions extends CertificateOptions {
  /** This map has the file of each of `trail.photographs`, by its path. */
  photographs: Map<string, Uint8Array>;
  /** This marks even an issued report as a draft, and leaves out the photographs that were not given. */
  draft?: boolean;
}

export type Printed = PdfFile | { problems: Problem[] };

/** A renderer takes time to open its fonts, so make one and use it for many documents. */
export interface PdfRenderer {
  report(appraisal: TracedAppraisal, options: ReportOptions): Promise<Printed>;
  certificate(appraisal: TracedAppraisal, options: CertificateOptions): Promise<Printed>;
  /** Makes the copy that is marked as revoked or cancelled. It needs no dossier, and refuses nothing. */
  endedCertificate(facts: CertificateFacts, ending: Ending, options: CertificateOptions): Promise<Uint8Array>;
  /** Makes an outline's original-record sheets. */
  sheets(outline: Outline, options: SheetOptions): Promise<Written>;
  /** Gives a renderer that takes from these font files the characters that ours lacks. It shares this one's work. */
  withFonts(files: readonly SourceFile[]): PdfRenderer;
}

export function createPdfRenderer(assets: PdfAssets): PdfRenderer {
  let opened: Promise<Family> | undefined;
  return rendererOf(() => (opened ??= openFamily(assets)));
}

function rendererOf(family: () => Promise<Family>): PdfRenderer {
  const extended = new WeakMap<readonly SourceFile[], PdfRenderer>();
  const extend = (files: readonly SourceFile[]): PdfRenderer => {
    let opened: Promise<Family> | undefined;
    return rendererOf(() => (opened ??= family().then((own) => ({ ...own, station: openStationFonts(files) }))));
  };
  return {
    withFonts(files) {
      const renderer = extended.get(files) ?? extend(files);
      extended.set(files, renderer);
      return renderer;
    },
    sheets: async (outline, options) => printSheets(await family(), outline, options),
    report: async (appraisal, options) => report(await family(), appraisal, options),
    certificate: async (appraisal, options) => certificate(await family(), appraisal, options),
    endedCertificate: async (facts, ending, options) =>
      (await printEndedCertificate(await family(), facts, ending, options)).bytes,
  };
}

export async function openFamily({ regular, bold, subsetter }: PdfAssets): Promise<Family> {
  const harfBuzz = await startHarfBuzz(subsetter);
  return { regular: new Typeface(regular, harfBuzz), bold: new Typeface(bold, harfBuzz) };
}

/** A draft shows what the records would give for the stages that are not logged yet. */
function withPreviews(appraisal: TracedAppraisal): TracedAppraisal {
  if (appraisal.verdict !== null || appraisal.state === 'terminated') return appraisal;
  const stages = appraisal.stages.map((stage) => {
    const isBegun = stage.outcome === 'pending' && stage.preview.some(({ observed }) => observed !== null);
    return isBegun ? { ...stage, findings: stage.preview } : stage;
  });
  return { ...appraisal, stages };
}

async function report(family: Family, appraisal: TracedAppraisal, options: ReportOptions): Promise<Printed> {
  const { outline, trail } = appraisal;
  const { station, version, photographs: files, draft = false } = options;
  if (!outline) return { problems: [errorAtPlace(headOf(appraisal, 'application'), say('pdf.error.noOutline'))] };
  const listed = trail.photographs.filter(({ path }) => !draft || files.has(path));
  const { photographs, problems } = await readPhotographs(listed, files);
  // A report is public, so it is made only from what the public may see.
  const facts = factsOf(publicAppraisal(draft ? withPreviews(appraisal) : appraisal), outline);
  const written = await printReport(family, facts, { station, version, photographs, draft });
  if ('bytes' in written) return problems.length === 0 ? written : { problems };
  return { problems: [...problems, ...problemsOf(written, appraisal, station)] };
}

async function certificate(family: Family, appraisal: TracedAppraisal, options: CertificateOptions): Promise<Printed> {
  const facts = certificateFacts(appraisal);
  if (!facts) return { problems: [errorAtPlace(headOf(appraisal, 'log'), say('pdf.error.noCertificate'))] };
  const ending = endingOf(appraisal);
  if (ending) return printEndedCertificate(family, facts, ending, options);
  const written = await printCertificate(family, facts, options);
  return 'bytes' in written ? written : { problems: problemsOf(written, appraisal, options.station) };
}
