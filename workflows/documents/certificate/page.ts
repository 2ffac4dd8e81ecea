import type { TooLong } from '../content.ts';
import type { Family } from '../fonts/typeface.ts';
import { drawFields, drawFitted, type FieldLook } from '../layout/fields.ts';
import { blankPage, type Box, centred, drawRule, type Ink, type Page, PAPER, type Style } from '../layout/page.ts';
import { reserveSeal, SEAL_SIDE } from '../layout/reserve.ts';
import { drawMarks } from '../marks.ts';
import { zh } from '../wording.ts';
import { drawCode } from './code.ts';
import type { CertificateText } from './compose.ts';

const WIDTH = 420;
const CODE: Box = { x: (PAPER.width - WIDTH) / 2, y: 656, width: 88, height: 88 };
const SEAL = { x: CODE.x + WIDTH - SEAL_SIDE, y: 640 };
/** The station's name stands between the code and the seal. */
const SIGNED: Box = { x: CODE.x + 104, y: 664, width: 168, height: 64 };

/** The border is plain, because the official design is not ours to imitate. */
function drawBorder(page: Page, ink: Ink, inner: Ink): void {
  const inset = (by: number): Box[] => [{ x: by, y: by, width: PAPER.width - 2 * by, height: PAPER.height - 2 * by }];
  page.shapes.push({ boxes: inset(30), ink, stroke: 3.5 }, { boxes: inset(37), ink: inner, stroke: 0.8 });
}

export function setCertificate(family: Family, text: CertificateText): Page | TooLong {
  const page = blankPage();
  const [ink, trim]: [Ink, Ink] = text.ended ? ['grey', 'grey'] : ['green', 'gold'];
  const look: FieldLook = { sizes: [13, 7], spacing: 1.5, labelInk: ink, ruleInk: 'pale', align: 'left' };
  const statement: Style = text.ended ? { size: 13, leading: 21, bold: true, ink: 'red' } : { size: 12.5, leading: 21 };
  const put = (words: string, style: Style, box: Box): boolean => drawFitted(page, family, words, style, box);

  drawBorder(page, ink, trim);
  drawMarks(page, family, text.marks, 58, 10.5);
  for (const x of [CODE.x, CODE.x + WIDTH - 160]) drawRule(page, x, 184, 160, 0.8, trim);
  put(zh('pdf.cert.title'), { size: 36, leading: 50, bold: true, ink }, centred(108, 54, WIDTH));
  put(text.kind, { size: 17, leading: 24, bold: true, ink }, centred(172, 24, 100));
  const reference = zh('pdf.cert.number', { number: text.number });
  if (!put(reference, { size: 13, leading: 18 }, centred(204, 36, WIDTH))) return { tooLong: [text.number] };
  put(text.statement, statement, centred(244, 48, WIDTH));
  if (!drawFields(page, family, text.fields, centred(296, 340, WIDTH), look)) {
    return { tooLong: text.fields.map(({ value }) => value) };
  }
  if (!drawCode(page, text.code.content, CODE)) return { tooLong: [text.number] };
  put(text.code.caption, { size: 8.5, leading: 12, ink: 'grey' }, { ...CODE, y: CODE.y + 98, height: 12 });
  if (!put(text.station, { size: 15, leading: 21 }, SIGNED)) return { tooLong: [text.station] };
  put(zh('pdf.cert.issuer'), { size: 10.5, leading: 16, ink: 'grey' }, { ...SIGNED, y: SIGNED.y + 64, height: 16 });
  reserveSeal(page, SEAL.x, SEAL.y);
  put(text.digest, { size: 7, leading: 10, ink: 'grey' }, centred(787, 10, WIDTH));
  return page;
}
