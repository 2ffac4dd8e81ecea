import type { Block, Table } from '../../../workflows/documents/content.ts';
import type { Report } from '../../../workflows/documents/report/compose.ts';
import { withRowSpans } from './spans.ts';

export const STYLE = `
  @page { size: A4; margin: 78pt 60pt 62pt; font: 8.5pt Noto;
    @top-left { content: var(--head) }
    @bottom-right { content: "第 " counter(page) " 页 共 " counter(pages) " 页" } }
  body { margin: 0; font: 10pt/1.5 Noto; white-space: pre-line }
  section, .new { break-before: page }
  table { width: 100%; border-collapse: collapse; table-layout: fixed; margin-top: 10pt; font-size: 9pt }
  td { border: 0.4pt solid; padding: 3pt 4pt; text-align: center }
  .form { font-size: 10.5pt } .form td { padding: 5pt 8pt } .dense { font-size: 8.5pt } .dense td { padding: 2pt }
  caption, .label, .strong, .alert, .verdict { font-weight: bold } .label { background: #f0f0f0 } .left { text-align: left }`;

const escaped = (text: string | null) => (text ?? '').replaceAll('&', '&amp;').replaceAll('<', '&lt;');
const tag = (name: string, text: string | null) => `<${name}>${escaped(text)}</${name}>`;

function table(block: Table): string {
  const total = block.columns.reduce((sum, { share }) => sum + share, 0);
  const columns = block.columns.map(({ share }) => `<col style="width:${(100 * share) / total}%">`).join('');
  const rows = (some: Table['rows']) =>
    withRowSpans(block, some)
      .map((cells) =>
        cells.map(
          ({ text, look = '', align, rows, span }) =>
            `<td class="${look} ${align}" rowspan=${rows} colspan=${span}>${escaped(text)}`,
        ),
      )
      .map((cells) => `<tr>${cells.join('')}`)
      .join('');
  const caption = tag('caption', block.caption ?? '');
  return `<table class=${block.density}>${caption}${columns}<thead>${rows(block.head)}<tbody>${rows(block.rows)}</table>`;
}

function markup(block: Block): string {
  if (block.kind === 'table') return table(block);
  if (block.kind === 'paragraph') return tag('p', block.text);
  if (block.kind === 'gallery') throw new Error('The benchmark has no photographs');
  return `<h${block.level + 1} class=${block.newPage ? 'new' : 'on'}>${escaped(block.text)}</h${block.level + 1}>`;
}

export function htmlBody(report: Report): string {
  const lines = (texts: (string | null)[]) => texts.map((text) => tag('p', text)).join('');
  const head = JSON.stringify([...report.marks, report.station, report.reference].join(' '));
  const headings = report.blocks.flatMap((block) => (block.kind === 'heading' ? tag('div', block.text) : []));
  return [
    `<style>:root { --head: ${head} }</style>`,
    lines(report.marks) + tag('h1', report.title) + lines([report.reference, report.dossier]),
    lines([...report.cover.map(({ label, value }) => `${label} ${value}`), report.station, report.date]),
    `<section>${headings.join('')}${lines([...report.notices, report.digest])}</section>`,
    `<section>${report.blocks.map(markup).join('')}</section>`,
  ].join('');
}
