import { readFileSync } from 'node:fs';
import { type PDFDocument, PDFName } from 'pdf-lib';
import { describe, expect, test } from 'vitest';
import { render } from '../../workflows/base/messages/render.ts';
import type { PdfFile } from '../../workflows/documents/pdf/file.ts';
import type { Area } from '../../workflows/documents/seal-area.ts';
import { checkSignedCopy } from '../../workflows/documents/signing/update.ts';
import { colourAt } from '../documents/inspect.ts';
import { OPTIONS, renderer, traced } from '../documents/renderer.ts';
import { orchard } from '../support/dossiers.ts';
import { pdfPixels, pdfWords } from '../support/pdf.ts';
import { sealIn, signedOnDevice } from './device.ts';

type Signing = NonNullable<Parameters<typeof signedOnDevice>[1]>;
type Original = Pick<PdfFile, 'bytes'> & Partial<PdfFile>;

const appraisal = await traced(orchard());
const report = (await renderer.report(appraisal, OPTIONS)) as PdfFile;
const certificate = (await renderer.certificate(appraisal, OPTIONS)) as PdfFile;
const place = certificate.sealAreas[0]!;

async function answer({ bytes, sealAreas }: Original, signing: Signing) {
  const checked = await checkSignedCopy(bytes, await signedOnDevice(bytes, signing), sealAreas);
  return 'reason' in checked ? checked.reason.key : 'ok';
}

/** The area of the last text on a page that matches. */
async function areaOf({ bytes }: Original, page: number, words: RegExp): Promise<Area> {
  const { left, right, top, bottom } = (await pdfWords(bytes))[page - 1]!.findLast(({ text }) => words.test(text))!;
  return { page, x: left, y: 841.9 - bottom, width: right - left, height: bottom - top };
}

describe('a document with areas for seals', () => {
  test('takes a seal that fills any of them, also when its record has lost them', async () => {
    for (const document of [certificate, report])
      for (const area of document.sealAreas) expect(await answer(document, sealIn(area))).toBe('ok');
    for (const { bytes, sealAreas } of [certificate, report])
      for (const area of sealAreas.slice(0, 3)) expect(await answer({ bytes }, sealIn(area, 2))).toBe('ok');
  });

  test.each([
    ['on the last valid day', () => areaOf(certificate, 1, /^20\d\d/)],
    ["on the station's name", () => areaOf(certificate, 1, /鉴定站/)],
    ['a little over the edge of its area', () => ({ ...place, y: place.y + 2 })],
    ['in the margin', () => ({ page: 1, x: 580, y: 300, width: 15, height: 120 })],
    ['on the whole page, by its other corners', () => ({ page: 1, x: 595, y: 842, width: -595, height: -842 })],
  ])('refuses a picture %s', async (_, area) => {
    expect(await answer(certificate, sealIn(await area()))).toBe('signing.outsideAreas');
  });

  test('refuses the right place on another page, and says where the areas are', async () => {
    const { bytes, sealAreas } = report;
    const checked = await checkSignedCopy(
      bytes,
      await signedOnDevice(bytes, sealIn({ ...sealAreas[0]!, page: 4 })),
      sealAreas,
    );
    expect('reason' in checked && render(checked.reason, 'en')).toMatch(
      /It is at page 4, 80 mm from the left.*Seal \(page 1, 80 mm from the left and 205 mm from the top, 50 × 50 mm\)/,
    );
  });
});

const widgetOf = (pdf: PDFDocument) => pdf.catalog.getAcroForm()!.getFields()[0]![0].dict;
const set = (key: string, value: unknown) => (pdf: PDFDocument) =>
  widgetOf(pdf).set(PDFName.of(key), pdf.context.obj(value as []));
const FORM = { Subtype: 'Form', BBox: [0, 0, 100, 100] };
const FLOOD = '1 0 0 rg -9000 -9000 90000 90000 re f';
const drawn =
  (content: string, more: object = {}) =>
  (pdf: PDFDocument) =>
    set('AP', { N: pdf.context.register(pdf.context.flateStream(content, { ...FORM, ...more })) })(pdf);
const nested =
  (content: string, Subtype = 'Form') =>
  (pdf: PDFDocument) =>
    drawn('/X Do', {
      Resources: { XObject: { X: pdf.context.register(pdf.context.stream(content, { ...FORM, Subtype })) } },
    })(pdf);

describe('a seal whose rectangle is in its area', () => {
  const isFlooded = async (also: Signing['also']) => {
    const pixels = await pdfPixels(await signedOnDevice(certificate.bytes, { ...sealIn(place), also }), 1, 0.2);
    return colourAt(pixels, 2, 2)[1] === 0;
  };

  test('is held there by a viewer whatever its matrix, but not once it restores what it never saved', async () => {
    expect(await isFlooded(drawn(FLOOD, { Matrix: [0, 9, -9, 0, -500, 700] }))).toBe(false);
    expect(await isFlooded(drawn(`Q Q ${FLOOD}`))).toBe(true);
  });

  test.each([
    ['is turned and scaled', drawn(FLOOD, { Matrix: [0, 9, -9, 0, -500, 700] })],
    [
      'has layers, with the letter Q in a string, a name and a comment',
      nested('q BT /Q 9 Tf [(Q \\) (Q))-2.5<51>]TJ ET Q % Q'),
    ],
    ['is blank and has no box', drawn('% DSBlank', { BBox: [0, 0, 0, 0] })],
  ])('is taken when it %s', async (_, also) => {
    expect(await answer(certificate, { ...sealIn(place), also })).toBe('ok');
  });

  test.each<[string, Signing['also']]>([
    ['restores what it never saved', drawn(`Q Q ${FLOOD}`)],
    ['does so in a layer', nested(`Q Q Q ${FLOOD}`)],
    ['does so with no space between', drawn(`QQ ${FLOOD}`)],
    ['does so behind an inline image', drawn('BI /W 1 /H 1 /BPC 8 /CS /G ID ( EI Q Q % )')],
    [
      'does so under the mouse',
      (pdf) => set('AP', { R: { On: pdf.context.register(pdf.context.stream('Q', FORM)) } })(pdf),
    ],
    ['does so and claims to be invisible', (pdf) => (drawn(`Q Q ${FLOOD}`)(pdf), set('Rect', [0, 0, 0, 0])(pdf))],
    ['has no box', drawn(FLOOD, { BBox: undefined })],
    ['has a matrix that flattens it', drawn(FLOOD, { Matrix: [0, 0, 0, 0, 0, 0] })],
    ['is packed with a predictor', drawn('q Q', { DecodeParms: { Predictor: 2 } })],
    ['does not zoom', set('F', 4 + 8)],
    ['does not turn', set('F', 4 + 16)],
    ['is listed by the form and by no page', (pdf) => pdf.getPage(0).node.delete(PDFName.Annots)],
  ])('is refused when it %s', async (_, also) => {
    expect(await answer(certificate, { ...sealIn(place), also })).toBe('signing.unconfined');
  });

  test('is refused when an escape disguises the layer that breaks out', async () => {
    const also = nested(`Q Q Q ${FLOOD}`, 'Fxxxrm');
    const copy = (await signedOnDevice(certificate.bytes, { ...sealIn(place), also })).toString('latin1');
    const disguised = Buffer.from(copy.replace('/Fxxxrm', '/F#6frm'), 'latin1');
    const checked = await checkSignedCopy(certificate.bytes, disguised, certificate.sealAreas);
    expect(checked).toEqual({ ok: false, reason: { key: 'signing.unconfined' } });
  });

  test('is refused beside a stamp of another kind, even in the same area', async () => {
    const stamp = { Subtype: 'Stamp', Rect: sealIn(place).seal.slice(1) };
    const also = (pdf: PDFDocument) => pdf.getPage(0).node.Annots()!.push(pdf.context.obj(stamp));
    expect(await answer(certificate, { ...sealIn(place), also })).toBe('signing.changed');
  });
});

describe('a document of 0.4.0', () => {
  const issued = (name: string): Original => ({
    bytes: readFileSync(
      new URL(`../upgrade/0.4.0/data/issued/documents/ZX2025-001/${name}/${name}.pdf`, import.meta.url),
    ),
  });
  const [oldCertificate, oldReport] = [issued('certificate-1'), issued('report-1')];

  test.each([
    ['the last valid day', oldCertificate, 1, /^20\d\d/, 'signing.hidesText'],
    ["the station's name", oldCertificate, 1, /鉴定站/, 'signing.hidesText'],
    ["the cover's date", oldReport, 1, /^20\d\d/, 'signing.hidesText'],
    ['the verdict', oldReport, 3, /^通过专项/, 'signing.hidesText'],
    ['the words that ask for a seal', oldCertificate, 1, /盖章/, 'ok'],
  ])('with a picture on %s', async (_, document, page, words, expected) => {
    expect(await answer(document, sealIn(await areaOf(document, page, words)))).toBe(expected);
  });

  test.each([
    ['beside the last valid day', oldCertificate, [1, 380, 232, 100, 16], 'signing.misplacedSeal'],
    ['on the QR code', oldCertificate, [1, 90, 100, 80, 80], 'signing.misplacedSeal'],
    ['in the margin', oldReport, [4, 580, 300, 15, 120], 'signing.misplacedSeal'],
    ["of 42 mm under the cover's station", oldReport, [1, 410, 11, 119, 119], 'ok'],
  ] as const)('with a picture %s', async (_, document, [page, x, y, width, height], expected) => {
    expect(await answer(document, sealIn({ page, x, y, width, height }))).toBe(expected);
  });
});
