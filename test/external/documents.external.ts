import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PDFDocument, PDFName } from 'pdf-lib';
import { afterAll, expect, test } from 'vitest';
import { Refusal } from '../../workflows/base/messages/problem.ts';
import { openSigningKey } from '../../workflows/documents/signing/key.ts';
import { signPdf } from '../../workflows/documents/signing/sign.ts';
import { CMYK_JPEG, phoneJpeg, png, quarters } from '../documents/images.ts';
import { blockFont } from '../documents/made-font.ts';
import { bytesOf, certificateOf, OPTIONS, renderer, reportOf, STATION, traced } from '../documents/renderer.ts';
import { makeP12, PASSPHRASE } from '../signing/keys.ts';
import { cover, fail, orchard, peanut, rice, subsoiler } from '../support/dossiers.ts';

const dir = mkdtempSync(join(tmpdir(), 'nongjian-pdf-'));
afterAll(() => rmSync(dir, { recursive: true }));

function saved(name: string, bytes: Uint8Array): string {
  writeFileSync(join(dir, name), bytes);
  return name;
}

/** Both programs exit with an error for a file that fails, so only a program that is absent throws here. */
function run(program: string, ...args: string[]): string {
  const { error, stdout } = spawnSync(program, args, { cwd: dir, encoding: 'utf8' });
  if (error) throw error;
  return stdout;
}

async function signed(pdf: Uint8Array, p12: Uint8Array, passphrase = PASSPHRASE) {
  const now = new Date();
  return signPdf(pdf, await openSigningKey(p12, { file: 'key.p12', passphrase, now }), now);
}

function withPhotograph(file: Uint8Array) {
  const records = orchard().set('materials', '正后方照片', { 文件: 'rear' });
  return reportOf(records, { photographs: new Map([['rear', file]]) });
}

test('veraPDF finds every kind of document to be PDF/A-2b, signed or not', async () => {
  const documents = {
    orchard: reportOf(orchard()),
    rice: reportOf(rice()),
    covered: reportOf(cover(peanut(), 4)),
    failed: reportOf(fail(subsoiler(), 'reliability')),
    draft: reportOf(orchard().until('申请'), { draft: true }),
    corrected: reportOf(orchard().log('更正报告', { note: '笔误' })),
    markup: reportOf(orchard({ producer: '示例𠅤厂' }), { station: { ...STATION, name: '<示例>&\u0001"站"\n' } }),
    jpeg: withPhotograph(phoneJpeg(6)),
    scaled: withPhotograph(phoneJpeg(6, quarters(2000, 1500))),
    stationFont: renderer
      .withFonts([{ name: 'a.ttf', bytes: blockFont('𠮷\ue863') }])
      .report(await traced(orchard({ producer: '示例𠮷\ue863厂' })), OPTIONS)
      .then(bytesOf),
    cmyk: withPhotograph(CMYK_JPEG),
    rgb: withPhotograph(png('rgb')),
    rgba: withPhotograph(png('rgba')),
    indexed: withPhotograph(png('indexed')),
    certificate: certificateOf(subsoiler(), { sample: true }),
    revoked: certificateOf(orchard().log('撤销', { note: '第25条第7项' })),
  };
  const p12 = await makeP12({ algorithm: 'rsa' });
  const files = [];
  for (const [name, pdf] of Object.entries(documents))
    files.push(saved(`${name}.pdf`, await pdf), saved(`${name}-signed.pdf`, await signed(await pdf, p12)));
  const spoilt = await PDFDocument.load(await documents.certificate, { updateMetadata: false });
  spoilt.catalog.delete(PDFName.of('OutputIntents'));

  const output = run(
    'verapdf',
    '--flavour',
    '2b',
    '--format',
    'text',
    '-v',
    ...files,
    saved('spoilt.pdf', await spoilt.save()),
  );
  const results = [...output.matchAll(/^(PASS|FAIL) .*?([\w-]+\.pdf)/gm)].map(
    ([, result, file]) => `${result} ${file}`,
  );
  expect(results.sort(), output).toEqual(['FAIL spoilt.pdf', ...files.map((file) => `PASS ${file}`).sort()]);
});

/** A key as OpenSSL exports it, which is how a station will most often have one. */
function opensslP12(newKey: string[], passphrase: string, ...exportOptions: string[]): Uint8Array {
  const openssl = (...args: string[]) => execFileSync('openssl', args, { cwd: dir, stdio: 'pipe' });
  openssl(
    'req',
    '-x509',
    '-nodes',
    '-subj',
    '/CN=Example',
    '-keyout',
    'key.pem',
    '-out',
    'cert.pem',
    '-newkey',
    ...newKey,
  );
  openssl(
    'pkcs12',
    '-export',
    '-inkey',
    'key.pem',
    '-in',
    'cert.pem',
    '-out',
    'key.p12',
    '-passout',
    `pass:${passphrase}`,
    ...exportOptions,
  );
  return readFileSync(join(dir, 'key.p12'));
}

const TRIPLE_DES = ['-keypbe', 'PBE-SHA1-3DES', '-certpbe', 'PBE-SHA1-3DES', '-macalg', 'sha1'];

test.each([
  ['RSA', ['rsa:2048'], 'secret', []],
  ['RSA with a Chinese passphrase', ['rsa:2048'], '口令 secret', []],
  ['RSA with no passphrase', ['rsa:2048'], '', []],
  ["RSA in Windows' older encryption", ['rsa:2048'], 'secret', TRIPLE_DES],
  ['P-256', ['ec', '-pkeyopt', 'ec_paramgen_curve:P-256'], 'secret', []],
  ['P-384', ['ec', '-pkeyopt', 'ec_paramgen_curve:P-384'], 'secret', []],
])('pdfsig accepts a signature by %s, until a byte is changed', async (_, newKey, passphrase, options) => {
  const pdf = await signed(await reportOf(orchard()), opensslP12(newKey, passphrase, ...options), passphrase);
  expect(run('pdfsig', '-no-ocsp', saved('signed.pdf', pdf))).toMatch(
    /ETSI.CAdES.detached.*Total document signed.*Signature is Valid/s,
  );
  const at = Buffer.from(pdf).indexOf(' Td');
  expect(run('pdfsig', '-no-ocsp', saved('altered.pdf', pdf.with(at - 1, pdf[at - 1]! ^ 1)))).toContain(
    'Digest Mismatch',
  );
});

test.each([
  ['an SM2 key', ['sm2'], 'secret', 'signing.sm2'],
  ['an Ed25519 key', ['ed25519'], 'secret', 'signing.algorithm'],
  ['a wrong passphrase', ['rsa:2048'], 'wrong', 'signing.wrongPassphrase'],
])("%s for OpenSSL's file is refused", async (_, newKey, passphrase, key) => {
  const refusal = await signed(new Uint8Array(), opensslP12(newKey, 'secret'), passphrase).catch((error) => error);
  expect(refusal).toBeInstanceOf(Refusal);
  expect(refusal.reason.key).toBe(key);
});
