import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { inflateSync } from 'node:zlib';
import { unzipSync } from 'fflate';
import { PDFDocument, PDFRawStream } from 'pdf-lib';
import { listFiles } from '../../workflows/base/disk/tree.ts';
import { pdfText, squeezed, withPdf } from '../support/pdf.ts';

const decode = (bytes: Uint8Array) => new TextDecoder().decode(bytes);

/** With the escapes of HTML, JSON and URLs undone, and no spaces or tags to hide a name across. */
function plain(text: string): string {
  const unescaped = text
    .replace(/&#x([\da-f]+);|\\u([\da-f]{4})/gi, (_, a, b) => String.fromCodePoint(parseInt(a ?? b, 16)))
    .replace(/&#(\d+);/g, (_, code) => String.fromCodePoint(Number(code)))
    .replace(/(%[\da-f]{2})+/gi, (bytes) => Buffer.from(bytes.replaceAll('%', ''), 'hex').toString());
  return squeezed(`${unescaped}|${unescaped.replace(/<[^>]*>/g, '')}`).toLowerCase();
}

/** Every object of a PDF, with its stream inflated and its UTF-16 strings decoded. */
async function pdfObjects(bytes: Uint8Array): Promise<string> {
  const { context } = await PDFDocument.load(bytes, { updateMetadata: false });
  const objects = context.enumerateIndirectObjects().map(([, object]) => {
    if (!(object instanceof PDFRawStream)) return object.toString();
    const dictionary = object.dict.toString();
    return dictionary + decode(dictionary.includes('/FlateDecode') ? inflateSync(object.contents) : object.contents);
  });
  return objects
    .join('\n')
    .replace(/<feff((?:[\da-f]{4})+)>/gi, (_, hex) => Buffer.from(hex, 'hex').swap16().toString('utf16le'));
}

async function readable(path: string, bytes: Uint8Array): Promise<string> {
  if (path.endsWith('.xlsx')) return Object.values(unzipSync(bytes)).map(decode).join('\n');
  if (!path.endsWith('.pdf')) return decode(bytes);
  const hidden = await withPdf(bytes, async (pdf) => [(await pdf.getMetadata()).info, await pdf.getOutline()]);
  return (await pdfText(bytes)) + JSON.stringify(hidden) + (await pdfObjects(bytes));
}

/** Reads every file of a site, and returns a function from a text to the files whose name or content holds it. */
export async function searchable(dir: string) {
  const files: [string, string][] = [];
  for (const path of listFiles(dir)) {
    // Fonts and WebAssembly are the package's own, and large.
    if (/\.(ttf|otf|wasm)$/.test(path)) continue;
    files.push([path, plain(`${path}\n${await readable(path, readFileSync(join(dir, path)))}`)]);
  }
  return (text: string) => {
    const wanted = squeezed(text).toLowerCase();
    return files.filter(([, content]) => content.includes(wanted)).map(([path]) => path);
  };
}

/** Each `page -> link` that leads to no file or anchor of the site, or starts from the host's root. */
export function brokenLinks(dir: string): string[] {
  const paths = new Set(listFiles(dir));
  const pages = new Map(
    [...paths].filter((path) => path.endsWith('.html')).map((path) => [path, readFileSync(join(dir, path), 'utf8')]),
  );
  return [...pages].flatMap(([page, html]) =>
    [...html.matchAll(/<(?!base)[a-z]+\s(?:[^>]*?\s)?(?:href|src|action)="([^"]*)"/g)]
      .map(([, link]) => link!.replace(/&amp;|&#38;/g, '&'))
      .filter((link) => {
        const url = new URL(link, `https://site.invalid/base/${encodeURI(page)}`);
        if (url.origin !== 'https://site.invalid') return false;
        const target = decodeURIComponent(url.pathname)
          .replace(/\/$/, '/index.html')
          .replace(/^\/base\//, '');
        const anchor = decodeURIComponent(url.hash.slice(1));
        return !paths.has(target) || (anchor !== '' && !pages.get(target)?.includes(`id="${anchor}"`));
      })
      .map((link) => `${page} -> ${link}`),
  );
}
