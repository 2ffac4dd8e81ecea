import type { TooLong } from '../content.ts';
import type { Family } from '../fonts/typeface.ts';
import { pourBlocks } from '../layout/blocks.ts';
import { Flow } from '../layout/flow.ts';
import { wrap } from '../layout/lines.ts';
import { type Bookmark, drawRule, type Page, PAPER, type Style } from '../layout/page.ts';
import { drawLines, drawText } from '../layout/text.ts';
import { drawMarks } from '../marks.ts';
import { zh } from '../wording.ts';
import type { Report } from './compose.ts';
import { setCover } from './cover.ts';
import { setFront } from './front.ts';

const COLUMN = { x: 60, width: PAPER.width - 120 };
const [HEADER, BOTTOM, FOOTER] = [46, PAPER.height - 62, PAPER.height - 48];
const MARGINAL: Style = { size: 8.5, leading: 13, ink: 'grey' };
const DIGEST_DIGITS = 16;

export function setReport(family: Family, report: Report): { pages: Page[]; bookmarks: Bookmark[] } | TooLong {
  const cover = setCover(family, report);
  if ('tooLong' in cover) return cover;

  const station = wrap(family, report.station, MARGINAL, 0.55 * COLUMN.width);
  const reference = wrap(family, report.reference, MARGINAL, 0.42 * COLUMN.width);
  const ruleY = HEADER + MARGINAL.leading * Math.max(station.length, reference.length) + 3;
  const frame = { ...COLUMN, y: ruleY + 16, height: BOTTOM - ruleY - 16 };

  const body = new Flow(family, frame);
  const chapters = pourBlocks(body, report.blocks);
  const frontOf = (length: number): { pages: Page[]; bookmarks: Bookmark[] } => {
    const flow = new Flow(family, frame);
    const bookmarks = setFront(flow, report, chapters, (page) => 2 + length + body.pages.indexOf(page));
    return { pages: flow.pages, bookmarks };
  };
  const trial = frontOf(1);
  const front = trial.pages.length === 1 ? trial : frontOf(trial.pages.length);

  const pages = [cover, ...front.pages, ...body.pages];
  const digest = zh('pdf.report.digest', { digest: report.digest.slice(0, DIGEST_DIGITS) });
  const [header, footer] = [
    { ...COLUMN, y: HEADER },
    { ...COLUMN, y: FOOTER },
  ];
  for (const [index, page] of pages.entries()) {
    if (page === cover) continue;
    drawMarks(page, family, report.marks, 24, 8);
    drawLines(page, station, MARGINAL, header, 'left');
    drawLines(page, reference, MARGINAL, header, 'right');
    drawRule(page, COLUMN.x, ruleY, COLUMN.width, 0.5);
    drawText(page, family, digest, { ...MARGINAL, size: 7.5 }, footer, 'left');
    drawText(page, family, zh('pdf.report.page', { page: index + 1, pages: pages.length }), MARGINAL, footer, 'right');
  }
  return { pages, bookmarks: [...front.bookmarks, ...chapters] };
}
