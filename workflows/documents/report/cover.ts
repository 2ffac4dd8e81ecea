import type { Family } from '../fonts/typeface.ts';
import { drawFields, drawFitted, type FieldLook } from '../layout/fields.ts';
import { blankPage, centred, drawRule, type Page } from '../layout/page.ts';
import { drawMarks } from '../marks.ts';
import type { Report } from './compose.ts';

const FIELDS: FieldLook = { sizes: [15, 8], spacing: 1.5, labelInk: 'black', ruleInk: 'black', align: 'centre' };

/** Null when the names are too long for one page. */
export function setCover(family: Family, report: Report): Page | null {
  const page = blankPage();
  drawMarks(page, family, report.marks, 62, report.marks.length > 2 ? 9.5 : 12);
  const rule = centred(244, 0, 396);
  drawRule(page, rule.x, rule.y, rule.width, 1.6);
  drawRule(page, rule.x, rule.y + 3.5, rule.width, 0.5);
  const fits = [
    drawFitted(page, family, report.title, { size: 36, leading: 50, bold: true }, centred(176, 56, 460)),
    drawFitted(
      page,
      family,
      `${report.reference}\n${report.dossier}`,
      { size: 12, leading: 21 },
      centred(260, 64, 396),
    ),
    drawFields(page, family, report.cover, centred(340, 300, 396), FIELDS),
    drawFitted(page, family, report.station, { size: 19, leading: 27 }, centred(672, 56, 460)),
    drawFitted(page, family, report.date ?? '', { size: 13, leading: 20 }, centred(728, 22, 460)),
  ];
  return fits.every(Boolean) ? page : null;
}
