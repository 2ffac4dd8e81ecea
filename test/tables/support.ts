import { strToU8 } from 'fflate';
import { zip } from '../../workflows/base/zip.ts';
import { render } from '../../workflows/base/messages/render.ts';
import { readTables } from '../../workflows/records/tables/read.ts';

export const sources = (files) =>
  Object.entries(files).map(([name, content]) => ({
    name,
    bytes: typeof content === 'string' ? strToU8(content) : content,
  }));

/** The first table's keys, cells and lines, and each problem as `severity line:column code`. */
export async function read(files) {
  const { tables, problems } = await readTables(sources(files));
  const table = Object.values(tables)[0];
  return {
    tables,
    table,
    keys: table?.columns.map(({ key }) => key),
    cells: table?.rows.map(({ cells }) => cells),
    lines: table?.rows.map(({ line }) => line),
    problems: problems.map(
      ({ severity, line, column, message }) =>
        `${severity} ${line}${column ? `:${column}` : ''} ${message.key.replace('tables.', '')}`,
    ),
    messages: problems.map(({ message }) => render(message, 'en')),
  };
}

const FONTS = '<fonts><font><strike val="0"/></font><font><strike/></font><font><color theme="0"/></font></fonts>';

/** A cell is text, or `[number, format]` where the format is a built-in's number or a code, or `{ xml, type }`. A third entry is the font: 1 is struck through and 2 is white. */
export function workbookParts(sheets, { before = '', after = '', properties = '', rows = {} } = {}) {
  const formats = [0, 0];
  const fonts = [0, 1];
  const cell = (content, reference) => {
    if (content === '') return '';
    if (typeof content === 'string') return `<c r="${reference}" t="inlineStr"><is><t>${content}</t></is></c>`;
    if (!Array.isArray(content)) return `<c r="${reference}" t="${content.type ?? 'n'}">${content.xml}</c>`;
    fonts.push(content[2] ?? 0);
    const style = formats.push(content[1] ?? 0) - 1;
    return Number.isNaN(Number(content[0]))
      ? `<c r="${reference}" s="${style}" t="inlineStr"><is>${content[0].replace(/^[^<]+$/, '<t>$&</t>')}</is></c>`
      : `<c r="${reference}" s="${style}"><v>${content[0]}</v></c>`;
  };
  const row = (cells, index) =>
    `<row r="${index + 1}" ${rows[index + 1] ?? ''}>${cells.map((content, at) => cell(content, String.fromCharCode(65 + at) + (index + 1))).join('')}</row>`;
  const each = (list, markup) => list.map(markup).join('');
  const names = Object.keys(sheets);
  const parts = Object.fromEntries(
    names.map((name, index) => [
      `xl/worksheets/sheet${index}.xml`,
      `<worksheet>${before}<sheetData>${each(sheets[name], row)}</sheetData>${after}</worksheet>`,
    ]),
  );
  const code = (format, index) =>
    typeof format === 'string'
      ? `<numFmt numFmtId="${200 + index}" formatCode="${format.replaceAll('"', '&quot;')}"/>`
      : '';
  const style = (format, index) =>
    `<xf numFmtId="${typeof format === 'string' ? 200 + index : format}" fontId="${fonts[index]}"/>`;
  return {
    ...parts,
    'xl/styles.xml': `<styleSheet><numFmts>${each(formats, code)}</numFmts>${FONTS}<cellXfs>${each(formats, style)}</cellXfs><dxfs><dxf><font><strike/></font></dxf></dxfs></styleSheet>`,
    'xl/workbook.xml': `<workbook>${properties}<sheets>${each(names, (name, index) => `<sheet name="${name}" r:id="r${index}"/>`)}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships><Relationship Id="s" Type="x/styles" Target="styles.xml"/>${each(names, (_, index) => `<Relationship Id="r${index}" Type="x/worksheet" Target="worksheets/sheet${index}.xml"/>`)}</Relationships>`,
  };
}

export const pack = (parts) => zip(sources(parts));
export const workbook = (sheets, options?) => pack(workbookParts(sheets, options));
