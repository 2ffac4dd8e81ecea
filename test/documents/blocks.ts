import { loadPdfAssets } from '../../workflows/documents/assets.ts';
import type { Block } from '../../workflows/documents/content.ts';
import type { Identity } from '../../workflows/documents/identity.ts';
import { openFamily } from '../../workflows/documents/index.ts';
import { pourBlocks } from '../../workflows/documents/layout/blocks.ts';
import { Flow } from '../../workflows/documents/layout/flow.ts';
import { writePdf } from '../../workflows/documents/pdf/file.ts';

export const family = await openFamily(await loadPdfAssets());

export const FRAME = { x: 60, y: 60, width: 476, height: 720 };
export const IDENTITY: Identity = {
  kind: 'report',
  id: '项目(1)\\',
  number: '鉴字〔2025〕7号',
  digest: 'ab'.repeat(32),
  version: '1.2.3',
};

export function pour(blocks: Block[]) {
  const flow = new Flow(family, FRAME);
  return { bookmarks: pourBlocks(flow, blocks), pages: flow.pages };
}

/** A PDF of some blocks alone, with no dossier behind it. */
export async function pdfOf(blocks: Block[]) {
  const metadata = { title: '样张', author: '示例', date: null, identity: IDENTITY };
  const written = await writePdf(family, { ...pour(blocks), metadata });
  if (!('bytes' in written)) throw new Error(`It cannot be printed: ${JSON.stringify(written)}`);
  return written.bytes;
}
