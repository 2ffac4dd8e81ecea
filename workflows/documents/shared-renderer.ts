import type { SourceFile } from '../records/tables/index.ts';
import type { PdfRenderer } from './index.ts';

let renderer: Promise<PdfRenderer> | undefined;

async function openRenderer(): Promise<PdfRenderer> {
  const [{ loadPdfAssets }, { createPdfRenderer }] = await Promise.all([import('./assets.ts'), import('./index.ts')]);
  return createPdfRenderer(await loadPdfAssets());
}

/** A renderer keeps font work from one document for the next, so each thread has one, loaded when it is first needed. */
export async function sharedRenderer(stationFonts: readonly SourceFile[]): Promise<PdfRenderer> {
  return (await (renderer ??= openRenderer())).withFonts(stationFonts);
}
