// Writes a built-in letter as a Word template, which a station may then edit and keep as its own.

import { CLOSING, LETTERS, MARK } from '../../base/messages/zh/letters.ts';
import { zip } from '../../base/zip.ts';

const OFFICE = 'http://schemas.openxmlformats.org';
/** A photograph that a station adds to a template needs `wp`. */
const SPACES = `xmlns:w="${OFFICE}/wordprocessingml/2006/main" xmlns:r="${OFFICE}/officeDocument/2006/relationships" xmlns:wp="${OFFICE}/drawingml/2006/wordprocessingDrawing"`;
const WORD = 'application/vnd.openxmlformats-officedocument.wordprocessingml';
/** Lengths are in twentieths of a point. */
const TEXT_WIDTH = 8730;

/** `size` is in half points. The letters' own words hold nothing that XML would need escaped. */
function paragraph(text: string, { size = 28, layout = '', font = '仿宋' } = {}): string {
  const look = `<w:rFonts w:ascii="Times New Roman" w:hAnsi="Times New Roman" w:eastAsia="${font}"/><w:sz w:val="${size}"/><w:lang w:eastAsia="zh-CN"/>`;
  return `<w:p><w:pPr>${layout}</w:pPr><w:r><w:rPr>${look}</w:rPr><w:t xml:space="preserve">${text}</w:t></w:r></w:p>`;
}

function table(lines: readonly string[]): string {
  const rows = lines.map((line) => line.split('|').slice(1));
  const width = Math.floor(TEXT_WIDTH / (rows[0]?.length ?? 1));
  const cell = (text: string): string =>
    `<w:tc><w:tcPr><w:tcW w:w="${width}" w:type="dxa"/><w:vAlign w:val="center"/></w:tcPr>${paragraph(text, { size: 21, layout: '<w:spacing w:before="60" w:after="60"/><w:jc w:val="center"/>' })}</w:tc>`;
  const borders = ['top', 'left', 'bottom', 'right', 'insideH', 'insideV']
    .map((side) => `<w:${side} w:val="single" w:sz="4"/>`)
    .join('');
  const body = rows.map(
    (cells, at) =>
      `<w:tr><w:trPr><w:cantSplit/>${at === 0 ? '<w:tblHeader/>' : ''}</w:trPr>${cells.map(cell).join('')}</w:tr>`,
  );
  const grid = `<w:gridCol w:w="${width}"/>`.repeat(rows[0]?.length ?? 1);
  return `<w:tbl><w:tblPr><w:tblW w:w="${TEXT_WIDTH}" w:type="dxa"/><w:tblBorders>${borders}</w:tblBorders></w:tblPr><w:tblGrid>${grid}</w:tblGrid>${body.join('')}</w:tbl>`;
}

function bodyOf([title = '', greeting = '', ...lines]: readonly string[]): string {
  const spacing = '<w:spacing w:before="120" w:after="120" w:line="340" w:lineRule="auto"/>';
  const rows = lines.filter((line) => line.startsWith('|'));
  const closing = CLOSING.map((line, at) =>
    line.startsWith('>')
      ? paragraph(line.slice(1), { layout: `<w:spacing w:before="${at === 0 ? 900 : 120}"/><w:jc w:val="right"/>` })
      : paragraph(line, { size: 21, layout: '<w:spacing w:before="900"/>' }),
  );
  return [
    paragraph(title, { size: 40, font: '黑体', layout: '<w:spacing w:after="480"/><w:jc w:val="center"/>' }),
    paragraph(greeting, { layout: spacing }),
    ...lines.map((line) =>
      line === rows[0]
        ? table(rows)
        : rows.includes(line)
          ? ''
          : paragraph(line, { layout: `${spacing}<w:ind w:firstLine="560"/>` }),
    ),
    ...closing,
  ].join('');
}

export function builtInLetter(name: keyof typeof LETTERS): Uint8Array {
  const relationship = (type: string, target: string): string =>
    `<Relationships xmlns="${OFFICE}/package/2006/relationships"><Relationship Id="rId1" Type="${OFFICE}/officeDocument/2006/relationships/${type}" Target="${target}"/></Relationships>`;
  const page =
    '<w:pgSz w:w="11906" w:h="16838"/><w:pgMar w:top="1800" w:right="1588" w:bottom="1600" w:left="1588" w:header="850" w:footer="850" w:gutter="0"/>';
  const parts = {
    '[Content_Types].xml': `<Types xmlns="${OFFICE}/package/2006/content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/><Default Extension="xml" ContentType="application/xml"/><Override PartName="/word/document.xml" ContentType="${WORD}.document.main+xml"/><Override PartName="/word/header1.xml" ContentType="${WORD}.header+xml"/></Types>`,
    '_rels/.rels': relationship('officeDocument', 'word/document.xml'),
    'word/_rels/document.xml.rels': relationship('header', 'header1.xml'),
    'word/header1.xml': `<w:hdr ${SPACES}>${paragraph(MARK, { size: 21, layout: '<w:jc w:val="center"/>' })}</w:hdr>`,
    'word/document.xml': `<w:document ${SPACES}><w:body>${bodyOf(LETTERS[name])}<w:sectPr><w:headerReference w:type="default" r:id="rId1"/>${page}</w:sectPr></w:body></w:document>`,
  };
  return zip(
    Object.entries(parts).map(([path, xml]) => ({
      name: path,
      bytes: new TextEncoder().encode(`<?xml version="1.0" encoding="UTF-8" standalone="yes"?>${xml}`),
    })),
  );
}
