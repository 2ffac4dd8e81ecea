import fc from 'fast-check';
import { expect, test } from 'vitest';
import { appraise } from '../../workflows/judge/appraisal/appraise.ts';
import { FontSet } from '../../workflows/documents/fonts/font-set.ts';
import { StationFonts } from '../../workflows/documents/fonts/station-fonts.ts';
import { printProblems, stationPrintProblems } from '../../workflows/documents/printable.ts';
import { AS_OF, orchard } from '../support/dossiers.ts';
import { pdfPixels, pdfText, pdfWords } from '../support/pdf.ts';
import { family } from './blocks.ts';
import { colourAt } from './inspect.ts';
import { blockFont } from './made-font.ts';
import { bytesOf, dossierOf, OPTIONS, problemsOf, renderer, STATION, traced } from './renderer.ts';

const named = (...fonts: Uint8Array[]) => fonts.map((bytes, index) => ({ name: `fonts/${index}.ttf`, bytes }));

async function certificate(producer: string, ...fonts: Uint8Array[]) {
  return renderer.withFonts(named(...fonts)).certificate(await traced(orchard({ producer })), OPTIONS);
}

async function checked(producer: string, ...fonts: Uint8Array[]) {
  const dossier = await dossierOf(orchard({ producer }));
  const options = { station: STATION, photographs: new Map(), fonts: { files: named(...fonts), problems: [] } };
  return problemsOf({ problems: await printProblems(dossier, appraise(dossier, AS_OF), options) });
}

test('a character from the first font that has it is drawn in its place, and can be copied', async () => {
  const pdf = bytesOf(
    await certificate('示例𠮷机械', blockFont('𠀀'), blockFont('𠮷', { share: 0.5 }), blockFont('𠮷')),
  );
  expect(await pdfText(pdf)).toContain('示例𠮷机械');
  const { left, right, bottom } = (await pdfWords(pdf))[0]!.find(({ text }) => text === '𠮷')!;
  const pixels = await pdfPixels(pdf, 1, 2);
  const brightness = (share: number) =>
    colourAt(pixels, 2 * (left + share * (right - left)), 2 * bottom - (right - left))[0]!;
  expect([brightness(0.25) < 60, brightness(0.75) > 200]).toEqual([true, true]);
});

test("a station's font changes nothing that ours can print", async () => {
  const [withFont, without] = [await certificate('示例机械', blockFont('示例𠮷')), await certificate('示例机械')];
  expect(Buffer.compare(bytesOf(withFont), bytesOf(without))).toBe(0);
});

test('a document may use more rare characters than one byte can number', () => {
  const text = String.fromCodePoint(...Array.from({ length: 300 }, (_, index) => 0x2b000 + index)).replace(
    /./gu,
    (each) => (family.regular.glyph(each.codePointAt(0)!) ? '' : each),
  );
  const fonts = new FontSet({ ...family, station: new StationFonts(named(blockFont(text))) });
  const encoded = [...text].map((character) => fonts.encode(character.codePointAt(0)!, true));
  expect(fonts.drawnFonts.map(({ used }) => used.length)).toEqual([255, [...text].length - 255]);
  expect(encoded.slice(254, 256)).toEqual([
    { font: 'S0', code: '\xff' },
    { font: 'S1', code: '\x01' },
  ]);
});

test.each(['𠮷', '\ue863', '김', 'ꆈ', 'Ғ'])('the check accepts %s once a font has it', async (character) => {
  expect(await checked(`示例${character}厂`)).toEqual([expect.stringContaining('fonts/')]);
  expect(await checked(`示例${character}厂`, blockFont(character))).toEqual([]);
});

test.each([
  ['Uyghur', 'شىنجاڭ'],
  ['Uyghur in its joined forms', '\ufeb7\ufbe9'],
  ['an Arabic comma or digit', '،٣'],
  ['Mongolian', 'ᠮᠣᠩᠭᠣᠯ'],
  ['Tibetan', 'བོད'],
  ['Hebrew', 'שלום'],
  ['Thai', 'ไทย'],
  ['Korean in loose letters', '\u1100\u1161'],
  ['a loose accent', 'q\u0323'],
])('%s is refused, even when a font has the letters', async (_, text) => {
  expect(await checked(`示例 ${text}`, blockFont(text))).toEqual([expect.stringMatching(/^application.csv:.*script/)]);
});

test('a blank glyph is not printed as a gap', async () => {
  expect(await checked('示例𠮷厂', blockFont('𠮷', { share: 0 }))).toEqual([expect.stringContaining('U+20BB7')]);
});

test("the station's own name may need its font, and a font that is not used is named", async () => {
  const table = [{ name: 'station.csv', bytes: Buffer.from('项目,内容\n机构名称,示例𠮷鉴定站') }];
  const problems = async (...fonts: Uint8Array[]) =>
    (await stationPrintProblems(table, { files: named(...fonts), problems: [] })).map(
      ({ severity, file, message }) => `${severity} ${file} ${message.key}`,
    );
  expect(await problems(blockFont('𠮷', { rights: 8 }))).toEqual([]);
  expect(await problems(blockFont('𠮷', { rights: 2 }), Buffer.from('no font'))).toEqual([
    'error station.csv pdf.error.lacking',
    'warning fonts/0.ttf pdf.error.fontLicence',
    'warning fonts/1.ttf pdf.error.fontBroken',
  ]);
});

test('a damaged font gives a sound outline or none', () => {
  const font = blockFont('𠮷');
  const property = fc.property(fc.nat(font.length - 1), fc.nat(255), (at, byte) => {
    const glyph = new StationFonts(named(Uint8Array.from(font).with(at, byte))).glyph(0x20bb7);
    if (glyph) expect(glyph.path).toMatch(/^(?:(?:-?\d+(?:\.\d)? )*[mlch]\n?)+$/);
  });
  fc.assert(property, { seed: 3, numRuns: 300 });
});
