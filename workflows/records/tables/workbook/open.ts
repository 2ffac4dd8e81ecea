import { Refusal, say } from '../../../base/messages/index.ts';
import { openOds } from '../ods/book.ts';
import { containerOf } from '../signature.ts';
import { openXls } from '../xls/book.ts';
import { openXlsx } from '../xlsx/book.ts';
import type { Book } from './book.ts';
import { unpackXml } from './unpack.ts';

/** An .ods file has its parts under fixed names. An .xlsx file lists where its parts are. */
const FIRST_PARTS = /\.rels$|^(?:content|styles|meta-inf\/manifest)\.xml$/;

/** A workbook's format is known by its content. This throws if the bytes are no workbook that can be read. */
export function openBook(bytes: Uint8Array): Book {
  const container = containerOf(bytes);
  if (container === 'compound') return openXls(bytes);
  if (container === 'markup') throw new Refusal(say('tables.oldWorkbook'), 1);
  const parts = unpackXml(bytes, (path) => FIRST_PARTS.test(path));
  const hasLists = [...parts.keys()].some((path) => path.endsWith('.rels'));
  return hasLists ? openXlsx(bytes, parts) : { sheets: openOds(parts), pictures: new Map() };
}
