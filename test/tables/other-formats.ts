import CFB from 'cfb';
import { pack } from './support.ts';

/** A compound file, as another library writes it. */
export function compound(streams: Record<string, Uint8Array>): Buffer {
  const file = CFB.utils.cfb_new();
  for (const [name, bytes] of Object.entries(streams)) CFB.utils.cfb_add(file, name, Buffer.from(bytes));
  return Buffer.from(CFB.write(file, { type: 'buffer' }));
}

/** A record of an .xls file. A number takes two bytes. */
export function record(type: number, ...fields: (number | Uint8Array)[]): Buffer {
  const short = (number: number) => Buffer.from([number & 0xff, number >> 8]);
  const data = Buffer.concat(fields.map((field) => (typeof field === 'number' ? short(field) : field)));
  return Buffer.concat([short(type), short(data.length), data]);
}

export const double = (number: number) => new Uint8Array(Float64Array.of(number).buffer);
export const wide = (text: string) => Buffer.concat([Buffer.from([1]), Buffer.from(text, 'utf16le')]);
export const label = (row: number, column: number, text: string) =>
  record(0x204, row, column, 0, text.length, wide(text));
export const labels = (rows: string[][]) =>
  rows.flatMap((cells, row) => cells.map((text, column) => label(row, column, text)));
export const part = (records: Buffer[], version = 0x600) =>
  Buffer.concat([record(0x809, version, 0), ...records, record(0x0a)]);

/** The stream of a workbook with one sheet. */
export function workbookStream(name: string, cells: Buffer[], shared: Buffer[] = []): Buffer {
  const head = (start: number) => part([...shared, record(0x85, start, 0, 0, Buffer.from([name.length]), wide(name))]);
  return Buffer.concat([head(head(0).length), part(cells)]);
}

export const xls = (...args: Parameters<typeof workbookStream>) => compound({ Workbook: workbookStream(...args) });

export const odsCell = (text: string, attributes = '') =>
  `<table:table-cell office:value-type="string" ${attributes}><text:p>${text}</text:p></table:table-cell>`;
export const odsRow = (cells: string, attributes = '') => `<table:table-row ${attributes}>${cells}</table:table-row>`;

export function ods(name: string, rows: string, styles = '') {
  const body = `<office:spreadsheet><table:table table:name="${name}">${rows}</table:table></office:spreadsheet>`;
  const content = `<office:automatic-styles>${styles}</office:automatic-styles><office:body>${body}</office:body>`;
  return pack({ 'content.xml': `<office:document-content>${content}</office:document-content>` });
}

/** The parts in which WPS keeps the pictures of cells, by their ids. */
export function pictureParts(pictures: Record<string, Uint8Array>) {
  const each = (markup: (id: string, index: number) => string) => Object.keys(pictures).map(markup).join('');
  return {
    'xl/cellimages.xml': `<etc:cellImages>${each((id, index) => `<etc:cellImage><xdr:pic><xdr:nvPicPr><xdr:cNvPr id="${index}" name="${id}"/></xdr:nvPicPr><xdr:blipFill><a:blip r:embed="rId${index}"/></xdr:blipFill></xdr:pic></etc:cellImage>`)}</etc:cellImages>`,
    'xl/_rels/cellimages.xml.rels': `<Relationships>${each((_, index) => `<Relationship Id="rId${index}" Target="media/image${index}.jpeg"/>`)}</Relationships>`,
    ...Object.fromEntries(Object.values(pictures).map((bytes, index) => [`xl/media/image${index}.jpeg`, bytes])),
  };
}
