import { PDFDict, PDFDocument, PDFName, type PDFRef, PDFString } from 'pdf-lib';
import * as pkijs from 'pkijs';
import { describe, expect, test } from 'vitest';
import { readIdentity } from '../../workflows/documents/identity.ts';
import { Refusal } from '../../workflows/base/messages/problem.ts';
import { render } from '../../workflows/base/messages/render.ts';
import { endsTooSoon, openSigningKey } from '../../workflows/documents/signing/key.ts';
import { signPdf } from '../../workflows/documents/signing/sign.ts';
import { checkSignedCopy } from '../../workflows/documents/signing/update.ts';
import { certificateOf, reportOf } from '../documents/renderer.ts';
import { orchard } from '../support/dossiers.ts';
import { pdfText } from '../support/pdf.ts';
import { signedOnDevice } from './device.ts';
import { extendedKeyUsage, keyUsage, makeP12, NOW, PASSPHRASE } from './keys.ts';

const [report, certificate] = [await reportOf(orchard()), await certificateOf(orchard())];
const open = (p12: Uint8Array, passphrase = PASSPHRASE) =>
  openSigningKey(p12, { file: 'key.p12', passphrase, now: NOW });

async function answer(original: Uint8Array, copy: Uint8Array) {
  const checked = await checkSignedCopy(original, copy);
  return 'reason' in checked ? checked.reason.key : 'ok';
}

/** Checks the signature with another library than the one that made it. */
async function isValid(pdf: Uint8Array): Promise<boolean> {
  const file = Buffer.from(pdf);
  const [, end, start, length] = /\/ByteRange\s*\[([\d\s]+)\]/
    .exec(file.toString('latin1'))![1]!
    .trim()
    .split(/\s+/)
    .map(Number);
  expect(start! + length!).toBe(file.length);
  const cms = pkijs.ContentInfo.fromBER(Buffer.from(file.toString('latin1', end! + 1, start! - 1), 'hex'));
  const data = new Uint8Array(Buffer.concat([file.subarray(0, end), file.subarray(start)])).buffer;
  return new pkijs.SignedData({ schema: cms.content }).verify({ signer: 0, data }).catch(() => false);
}

describe('signing with a key', () => {
  test.each([
    ['an RSA key', { algorithm: 'rsa' as const }],
    ['an ECDSA key', {}],
    ['a key whose file lists another certificate first', { certificates: ['other', 'own'] }],
    ['a key for non-repudiation alone', { extensions: [keyUsage(0x40)] }],
    [
      'a key for logging in and for mail',
      { extensions: [keyUsage(0xa0), extendedKeyUsage('1.3.6.1.5.5.7.3.2', '1.3.6.1.5.5.7.3.4')] },
    ],
  ])('%s adds a valid signature after the unchanged document', async (_, options) => {
    const key = await open(await makeP12(options));
    expect(key.subject).toBe('CN=示例鉴定站');
    const signed = await signPdf(certificate, key, NOW);
    expect(await isValid(signed)).toBe(true);
    expect(await isValid(signed.with(500, signed[500]! ^ 1))).toBe(false);
    expect(Buffer.from(signed).includes('/ETSI.CAdES.detached')).toBe(true);
    expect(await answer(certificate, signed)).toBe('ok');
    expect(await pdfText(signed)).toBe(await pdfText(certificate));
    expect(await readIdentity(signed)).toEqual(await readIdentity(certificate));
  });

  test.each([
    [
      'a wrong passphrase',
      async () => open(await makeP12(), 'wrong'),
      'The passphrase does not open the key file key.p12',
    ],
    ['no passphrase', async () => open(await makeP12(), ''), 'The passphrase does not open'],
    ['an expired key', async () => open(await makeP12({ until: '2026-05-31T23:00Z' })), 'expired at 2026-06-01 07:00'],
    [
      'a key not yet valid',
      async () => open(await makeP12({ from: '2026-07-01' })),
      'not valid until 2026-07-01 08:00',
    ],
    [
      "another key's certificate",
      async () => open(await makeP12({ certificates: ['other'] })),
      'lacks a private key, or',
    ],
    ['no certificate', async () => open(await makeP12({ certificates: [] })), 'lacks a private key, or'],
    ['a short RSA key', async () => open(await makeP12({ algorithm: 'weakRsa' })), 'has only 1024 bits'],
    [
      'a key for encryption',
      async () => open(await makeP12({ extensions: [keyUsage(0x20)] })),
      'its key usage has neither',
    ],
    [
      "a web server's key",
      async () => open(await makeP12({ extensions: [keyUsage(0x80), extendedKeyUsage('1.3.6.1.5.5.7.3.1')] })),
      'its extended key usage is only 1.3.6.1.5.5.7.3.1',
    ],
    ['a file with no MAC', async () => open(await makeP12({ mac: 'none' })), 'has no integrity check (MAC)'],
    ['an SM2 key', async () => open(await makeP12({ curve: '1.2.156.10197.1.301' })), 'uses SM2'],
    ['a file with a MAC by SM3', async () => open(await makeP12({ mac: '1.2.156.10197.1.401' })), 'uses SM2'],
    ['a key on secp256k1', async () => open(await makeP12({ curve: '1.3.132.0.10' })), 'neither RSA nor ECDSA'],
    ['a file cut short', async () => open((await makeP12()).subarray(0, 200)), 'is not a PKCS #12 key file'],
    ['another kind of file', () => open(certificate), 'is not a PKCS #12 key file'],
  ])('%s is refused when the key is opened', async (_, attempt, words) => {
    const refusal = await attempt().catch((error) => error);
    expect(refusal).toBeInstanceOf(Refusal);
    expect(render(refusal.reason, 'en')).toContain(words);
  });

  test("a key must last to the end of a document's last day in Beijing", async () => {
    const key = await open(await makeP12({ until: '2030-05-14T15:59:59Z' }));
    expect(endsTooSoon(key, '2030-05-14')).toBe(null);
    expect(endsTooSoon(key, '2030-05-15')?.params).toEqual({ time: '2030-05-14 23:59', lastDay: '2030-05-15' });
  });
});

const firstContents = (pdf: PDFDocument) => pdf.getPage(0).node.get(PDFName.Contents) as PDFRef;
const firstWidget = (pdf: PDFDocument) => pdf.catalog.getAcroForm()!.getFields()[0]![0].dict;

describe("a copy signed on the station's own device", () => {
  test('is adopted when its signature is invisible, or follows ours', async () => {
    expect(await answer(report, await signedOnDevice(report, { seal: [1, 0, 0, 0, 0] }))).toBe('ok');
    const key = await open(await makeP12());
    expect(await answer(report, await signPdf(await signedOnDevice(report), key, NOW))).toBe('ok');
  });

  test.each<[string, (pdf: PDFDocument) => void]>([
    ["replaces a page's content", (pdf) => pdf.context.assign(firstContents(pdf), pdf.context.stream(''))],
    ['draws on a page', (pdf) => pdf.getPage(0).drawRectangle()],
    ['crops a page', (pdf) => pdf.getPage(0).setCropBox(0, 0, 595, 400)],
    ['removes a page', (pdf) => pdf.removePage(3)],
    ['adds a page', (pdf) => pdf.addPage()],
    [
      'swaps the fonts',
      (pdf) => {
        const fonts = pdf.getPage(0).node.Resources()!.lookup(PDFName.Font, PDFDict);
        fonts.set(PDFName.of('R'), fonts.get(PDFName.of('B'))!);
      },
    ],
    [
      'adds a comment',
      (pdf) =>
        pdf
          .getPage(0)
          .node.Annots()!
          .push(pdf.context.obj({ Subtype: 'FreeText', Rect: [0, 0, 9, 9] })),
    ],
    ['adds a text field', (pdf) => firstWidget(pdf).set(PDFName.of('FT'), PDFName.of('Tx'))],
    ['adds a script', (pdf) => pdf.catalog.set(PDFName.of('OpenAction'), pdf.context.obj({ S: 'JavaScript' }))],
    ['gives its signature an action', (pdf) => firstWidget(pdf).set(PDFName.of('AA'), pdf.context.obj({}))],
    ['adds an XFA form', (pdf) => pdf.catalog.AcroForm()!.set(PDFName.of('XFA'), PDFString.of(''))],
  ])('is not adopted when it also %s', async (_, also) => {
    expect(await answer(report, await signedOnDevice(report, { also }))).toBe('signing.changed');
  });

  test('is not adopted when only one way of reading it shows a changed page', async () => {
    const pdf = await PDFDocument.load(certificate);
    const ref = firstContents(pdf);
    const definition = (object: unknown) => Buffer.from(`${ref.objectNumber} 0 obj\n${object}\nendobj\n`, 'latin1');
    const blank = pdf.context.stream('');
    // The tables lead to the blank page, but the last definition is the true one; and the other way round.
    const changed = await signedOnDevice(certificate, { also: ({ context }) => context.assign(ref, blank) });
    const honest = await signedOnDevice(certificate);
    const ending = (file: Buffer) => file.subarray(file.lastIndexOf('startxref'));
    for (const [file, last] of [
      [changed, pdf.context.lookup(ref)],
      [honest, blank],
    ] as const)
      expect(await answer(certificate, Buffer.concat([file, definition(last), ending(file)]))).toBe('signing.changed');
  });

  test('is not adopted without a signature, when saved anew, or when cut short', async () => {
    const signed = await signedOnDevice(certificate);
    const emptyField = await signedOnDevice(certificate, { also: (pdf) => firstWidget(pdf).delete(PDFName.of('V')) });
    expect(await answer(certificate, certificate)).toBe('signing.unsigned');
    expect(await answer(certificate, emptyField)).toBe('signing.unsigned');
    expect(await answer(certificate, await (await PDFDocument.load(signed)).save())).toBe('signing.notAnUpdate');
    expect(await answer(report, signed)).toBe('signing.notAnUpdate');
    expect(await answer(certificate, signed.subarray(0, -400))).toBe('signing.unreadable');
  });
});
