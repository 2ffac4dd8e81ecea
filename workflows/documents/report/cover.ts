import type { TooLong } from '../content.ts';
import type { Family } from '../fonts/typeface.ts';
import { drawFields, drawFitted, type FieldLook } from '../layout/fields.ts';
import { blankPage, type Box, centred, drawRule, type Page, type Style } from '../layout/page.ts';
import { reserveSeal, SEAL_SIDE } from '../layout/reserve.ts';
import { drawMarks } from '../marks.ts';
import { zh } from '../wording.ts';
import type { Report } from './compose.ts';

const FIELDS: FieldLook = { sizes: [15, 8], spacing: 1.5, labelInk: 'black', ruleInk: 'black', align: 'centre' };

export function setCover(family: Family, report: Report): Page | TooLong {
  const page = blankPage();
  drawMarks(page, family, report.marks, 62, report.marks.length > 2 ? 9.5 : 12);
  const rule = centred(184, 0, 396);
  drawRule(page, rule.x, rule.y, rule.width, 1.6);
  drawRule(page, rule.x, rule.y + 3.5, rule.width, 0.5);
  const put = (words: string, style: Style, box: Box): boolean => drawFitted(page, family, words, style, box);
  put(report.title, { size: 36, leading: 50, bold: true }, centred(116, 56, 460));
  const references = `${report.reference}\n${zh('pdf.report.id', { id: report.id })}`;
  if (!put(references, { size: 12, leading: 21 }, centred(198, 64, 396)))
    return { tooLong: [report.number, report.id] };
  if (report.replaces) put(report.replaces, { size: 10.5, leading: 16, ink: 'red' }, centred(260, 16, 460));
  if (!drawFields(page, family, report.cover, centred(276, 300, 396), FIELDS)) {
    return { tooLong: report.cover.map(({ value }) => value) };
  }
  const seal = centred(580, SEAL_SIDE, SEAL_SIDE);
  reserveSeal(page, seal.x, seal.y);
  if (!put(report.station, { size: 19, leading: 27 }, centred(724, 56, 460))) return { tooLong: [report.station] };
  put(report.date ?? '', { size: 13, leading: 20 }, centred(780, 22, 460));
  return page;
}
