import type { Flow } from '../layout/flow.ts';
import { measure, wrap } from '../layout/lines.ts';
import { type Bookmark, drawRule, type Page, type Style } from '../layout/page.ts';
import { drawLines, drawText } from '../layout/text.ts';
import { zh } from '../wording.ts';
import type { Report } from './compose.ts';

const TITLE: Style = { size: 14, leading: 22, bold: true };
const CHAPTER: Style = { size: 10.5, leading: 19, bold: true };
const PART: Style = { size: 10, leading: 16 };
const NOTICE: Style = { size: 9.5, leading: 15.5 };
const INDENT = 16;

function drawTitle(flow: Flow, title: string): Bookmark {
  flow.need(3 * TITLE.leading);
  const { page, y } = flow;
  flow.y += drawText(page, flow.family, title, TITLE, { ...flow.frame, y }, 'centre') + 8;
  return { title, page, y, children: [] };
}

function drawEntry(flow: Flow, entry: Bookmark, style: Style, indent: number, number: string): void {
  flow.need(style.leading);
  const { family, frame, page, y } = flow;
  drawText(page, family, entry.title, style, { ...frame, x: frame.x + indent, y }, 'left');
  drawText(page, family, number, { ...style, bold: false }, { ...frame, y }, 'right');
  const start = indent + measure(family, entry.title, style) + 8;
  drawRule(page, frame.x + start, y + style.leading / 2 + 3, frame.width - start - 22, 0.3, 'pale');
  page.links.push({ box: { ...frame, y, height: style.leading }, to: entry });
  flow.y += style.leading;
}

/** Sets the contents and the notices. `numberOf` gives the page number of a page of the body. */
export function setFront(
  flow: Flow,
  report: Report,
  chapters: Bookmark[],
  numberOf: (page: Page) => number,
): Bookmark[] {
  const { family, frame } = flow;
  const contents = drawTitle(flow, zh('pdf.title.contents'));
  for (const chapter of chapters) {
    drawEntry(flow, chapter, CHAPTER, 0, String(numberOf(chapter.page)));
    for (const part of chapter.children) drawEntry(flow, part, PART, INDENT, String(numberOf(part.page)));
  }

  flow.y += 34;
  const notice = drawTitle(flow, zh('pdf.title.notice'));
  const hanging = { x: frame.x + INDENT, width: frame.width - INDENT };
  for (const [index, text] of [...report.notices, report.digest].entries()) {
    const lines = wrap(family, text, NOTICE, hanging.width);
    flow.need(lines.length * NOTICE.leading);
    if (index < report.notices.length)
      drawText(flow.page, family, `${index + 1}.`, NOTICE, { ...frame, y: flow.y }, 'left');
    drawLines(flow.page, lines, NOTICE, { ...hanging, y: flow.y }, 'left');
    flow.y += lines.length * NOTICE.leading + 2;
  }
  flow.y += report.contact.length > 0 ? 16 : 0;
  for (const line of report.contact.length > 0 ? [report.station, ...report.contact] : []) {
    const lines = wrap(family, line, NOTICE, frame.width);
    flow.need(lines.length * NOTICE.leading);
    drawLines(flow.page, lines, NOTICE, { ...frame, y: flow.y }, 'left');
    flow.y += lines.length * NOTICE.leading;
  }
  return [contents, notice];
}
