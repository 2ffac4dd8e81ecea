import { appraiseWithTrail } from '../../workflows/judge/appraisal/trace.ts';
import { loadPdfAssets } from '../../workflows/documents/assets.ts';
import { createPdfRenderer, type Printed, type ReportOptions } from '../../workflows/documents/index.ts';
import { readDossier } from '../../workflows/records/dossier/read.ts';
import type { StationDetails } from '../../workflows/records/dossier/station.ts';
import { hasErrors } from '../../workflows/base/messages/problem.ts';
import { render } from '../../workflows/base/messages/render.ts';
import { loadLibrary } from '../../workflows/records/outline/library.ts';
import { outlineSources } from '../../workflows/station/files/outlines.ts';
import { AS_OF, type Records } from '../support/dossiers.ts';

export const STATION: StationDetails = {
  name: '示例农业机械试验鉴定站',
  url: 'https://example.org/nongjian/',
  scope: 'all',
  sample: false,
};
export const OPTIONS: ReportOptions = { station: STATION, version: '1.2.3', photographs: new Map() };

export const assets = await loadPdfAssets();
export const renderer = createPdfRenderer(assets);
const { library } = loadLibrary(outlineSources(null));

export function dossierOf(records: Records, files = records.files()) {
  return readDossier({ id: records.id, files }, library);
}

export async function traced(records: Records, asOf = AS_OF, files = records.files()) {
  const appraisal = appraiseWithTrail(await dossierOf(records, files), asOf);
  if (hasErrors(appraisal.problems)) bytesOf(appraisal);
  return appraisal;
}

export function bytesOf(printed: Printed): Uint8Array {
  if ('bytes' in printed) return printed.bytes;
  throw new Error(printed.problems.map((one) => `${one.file}:${one.line} ${render(one.message, 'en')}`).join('\n'));
}

/** Each as `file:line:column message`. */
export function problemsOf(printed: Printed): string[] {
  if ('bytes' in printed) return [];
  return printed.problems.map(
    ({ file, line, column, message }) => `${file}:${line}:${column ?? ''} ${render(message, 'en')}`,
  );
}

export async function reportOf(records: Records, options: Partial<ReportOptions> = {}, asOf = AS_OF) {
  return bytesOf(await renderer.report(await traced(records, asOf), { ...OPTIONS, ...options }));
}

export async function certificateOf(records: Records, station: Partial<StationDetails> = {}, asOf = AS_OF) {
  const options = { ...OPTIONS, station: { ...STATION, ...station } };
  return bytesOf(await renderer.certificate(await traced(records, asOf), options));
}
