import type { Block, Table } from '../../../workflows/documents/content.ts';
import { DENSITIES } from '../../../workflows/documents/layout/rows.ts';
import type { Report } from '../../../workflows/documents/report/compose.ts';
import { type SpanningCell, withRowSpans } from './spans.ts';

const quoted = (text: string | null) => JSON.stringify(text ?? '');

function cell({ text, look, rows, span }: SpanningCell): string {
  const body = look && look !== 'plain' && look !== 'note' ? `strong(${quoted(text)})` : quoted(text);
  if (rows === 1 && span === 1 && look !== 'label') return body;
  return `table.cell(rowspan: ${rows}, colspan: ${span}, ${look === 'label' ? 'fill: luma(240), ' : ''}${body})`;
}

function table(block: Table): string {
  const { padding, styles } = DENSITIES[block.density];
  const cells = (rows: Table['rows']) => withRowSpans(block, rows).flat().map(cell).join(', ');
  const settings = [
    `columns: (${block.columns.map(({ share }) => `${share}fr`).join(', ')})`,
    `align: (${block.columns.map(({ align }) => `${align.replace('centre', 'center')} + horizon`).join(', ')})`,
    `inset: (x: ${padding.x}pt, y: ${padding.y + 2}pt)`,
    ...(block.head.length > 0 ? [`table.header(${cells(block.head)})`] : []),
  ];
  const caption = block.caption ? `#align(center, strong(${quoted(block.caption)}))\n` : '';
  return `${caption}#text(${styles.plain.size}pt, table(${settings.join(', ')}, ${cells(block.rows)}))`;
}

function markup(block: Block): string {
  if (block.kind === 'table') return table(block);
  if (block.kind === 'paragraph') return `#par(${quoted(block.text)})`;
  if (block.kind === 'gallery') throw new Error('The benchmark has no photographs');
  return `${block.newPage ? '#pagebreak()' : ''}#heading(level: ${block.level}, ${quoted(block.text)})`;
}

export function typstSource(report: Report): string {
  const marks = `#align(center, text(red, strong(${quoted(report.marks.join(' '))})))`;
  const fields = report.cover.map(({ label, value }) => `strong(${quoted(label)}), ${quoted(value)}`);
  return [
    '#set text(font: "Noto Sans SC", size: 10pt, lang: "zh", fallback: false)',
    '#set table(stroke: 0.4pt)',
    '#set page(paper: "a4", margin: (x: 60pt, top: 78pt, bottom: 62pt))',
    marks,
    `#align(center)[#text(36pt, strong(${quoted(report.title)})) #par(${quoted(report.reference)}) #par(${quoted(report.dossier)})]`,
    `#text(15pt, table(columns: (1fr, 3fr), ${fields.join(', ')}))`,
    `#align(center)[#par(${quoted(report.station)}) #par(${quoted(report.date)})]`,
    `#set page(header: [${marks} #${quoted(report.station)} #h(1fr) #${quoted(report.reference)}],`,
    `  footer: context [#${quoted(report.digest.slice(0, 16))} #h(1fr) 第 #here().page() 页 共 #counter(page).final().first() 页])`,
    '#outline()',
    `#enum(${[...report.notices, report.digest].map(quoted).join(', ')})`,
    '#pagebreak()',
    ...report.blocks.map(markup),
  ].join('\n');
}
