import { Refusal, say } from '../../../base/messages/index.ts';
import { openOds } from '../ods/book.ts';
import { containerOf } from '../signature.ts';
import { openXls } from '../xls/book.ts';
import { openXlsx } from '../xlsx/book.ts';
import type { Book } from './book.ts';
import { cellPictures } from './pictures.ts';
import { unpackXml } from './unpack.ts';

const PARTS = /^(?:xl\/(?:_rels\/|worksheets\/)?[^/]+\.(?:xml|rels)|(?:content|styles|meta-inf\/manifest)\.xml)$/;

/** A workbook's format is known by its content. This throws if the bytes are no workbook that can be read. */
export function openBook(bytes: Uint8Array): Book {
  const container = containerOf(bytes);
  if (container === 'compound') return openXls(bytes);
  if (container === 'markup') throw new Refusal(say('tables.oldWorkbook'), 1);
  const parts = unpackXml(bytes, PARTS);
  if (parts.has('xl/_rels/workbook.bin.rels')) throw new Refusal(say('tables.oldWorkbook'), 1);
  if (!parts.has('xl/workbook.xml')) return { sheets: openOds(parts), pictures: new Map() };
  return { sheets: openXlsx(parts), pictures: parts.has('xl/cellimages.xml') ? cellPictures(bytes) : new Map() };
}
