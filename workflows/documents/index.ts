import type { TracedAppraisal } from '../findings/trail.ts';
import type { Station } from '../dossier/station.ts';
import { say } from '../messages/message.ts';
import type { Problem } from '../messages/problem.ts';
import { composeCertificate } from './certificate/compose.ts';
import { setCertificate } from './certificate/page.ts';
import { type Family, Typeface } from './fonts/typeface.ts';
import { readPhotographs } from './images/photographs.ts';
import { type Proof, writePdf } from './pdf/file.ts';
import { headOf, lackingProblems, problemAt, tooLongProblem } from './problems.ts';
import { composeReport } from './report/compose.ts';
import { factsOf } from './report/facts.ts';
import { setReport } from './report/pages.ts';
import { zh } from './wording.ts';

/** Two TrueType fonts, as `loadPdfAssets` gives them. */
export interface PdfAssets {
  regular: Uint8Array;
  bold: Uint8Array;
  subsetter?: Uint8Array;
}

export interface CertificateOptions {
  station: Station;
  /** Of nongjian. */
  version: string;
}

export interface ReportOptions extends CertificateOptions {
  /** The files of `trail.photographs`, by path. */
  photographs: Map<string, Uint8Array>;
  /** Marks even an issued report as a draft, and leaves out photographs that were not given. */
  draft?: boolean;
}

export type Printed = { bytes: Uint8Array } | { problems: Problem[] };

/** It keeps font work from one document for the next, so make one and reuse it. */
export interface PdfRenderer {
  report(appraisal: TracedAppraisal, options: ReportOptions): Promise<Printed>;
  certificate(appraisal: TracedAppraisal, options: CertificateOptions): Promise<Printed>;
}

export function createPdfRenderer({ regular, bold }: PdfAssets): PdfRenderer {
  const family = { regular: new Typeface(regular), bold: new Typeface(bold) };
  return {
    report: (appraisal, options) => printReport(family, appraisal, options),
    certificate: (appraisal, options) => printCertificate(family, appraisal, options),
  };
}

async function print(family: Family, proof: Proof, appraisal: TracedAppraisal, station: Station): Promise<Printed> {
  const written = await writePdf(family, proof);
  return 'bytes' in written ? written : { problems: lackingProblems(appraisal, station, written.lacking) };
}

async function printReport(family: Family, appraisal: TracedAppraisal, options: ReportOptions): Promise<Printed> {
  const { id, outline, product, report: issued, trail } = appraisal;
  const { station, version, photographs: files, draft = false } = options;
  if (!outline) return { problems: [problemAt(headOf(appraisal, 'application'), say('pdf.error.noOutline'))] };
  const listed = trail.photographs.filter(({ path }) => !draft || files.has(path));
  const { photographs, problems } = readPhotographs(listed, files);

  const report = composeReport(factsOf(appraisal, outline), { station, version, photographs, draft });
  const set = setReport(family, report);
  if (!set) {
    const texts = [station.name, id, issued?.number ?? '', ...report.cover.map(({ value }) => value)];
    return { problems: [...problems, tooLongProblem(appraisal, station, texts)] };
  }
  const identity = { kind: 'report', id, number: issued?.number ?? null, digest: trail.reportDigest, version } as const;
  const title = [report.title, product.model, issued?.number].filter(Boolean).join(' ');
  const metadata = { title, author: station.name, date: issued?.issuedOn ?? null, identity };
  const printed = await print(family, { ...set, metadata }, appraisal, station);
  return problems.length === 0
    ? printed
    : { problems: [...problems, ...('problems' in printed ? printed.problems : [])] };
}

async function printCertificate(
  family: Family,
  appraisal: TracedAppraisal,
  options: CertificateOptions,
): Promise<Printed> {
  const { id, outline, certificate, trail } = appraisal;
  const { station, version } = options;
  if (!outline || !certificate || !trail.certificateDigest) {
    return { problems: [problemAt(headOf(appraisal, 'log'), say('pdf.error.noCertificate'))] };
  }
  const { number, issuedOn } = certificate;
  const text = composeCertificate(appraisal, certificate, outline, station);
  const page = setCertificate(family, text);
  if (!page) {
    const texts = [station.name, station.url ?? '', number, certificate.ended?.words ?? ''];
    return { problems: [tooLongProblem(appraisal, station, [...texts, ...text.fields.map(({ value }) => value)])] };
  }
  const identity = { kind: 'certificate', id, number, digest: trail.certificateDigest, version } as const;
  const metadata = { title: `${zh('pdf.cert.title')} ${number}`, author: station.name, date: issuedOn, identity };
  return print(family, { pages: [page], bookmarks: [], metadata }, appraisal, station);
}

/** @deprecated Use `createPdfRenderer`. */
export const createPress = createPdfRenderer;
/** @deprecated Use `PdfRenderer`. */
export type Press = PdfRenderer;
/** @deprecated Use `PdfAssets`. */
export type PressAssets = PdfAssets;
