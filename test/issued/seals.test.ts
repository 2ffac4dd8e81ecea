import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { furtherCopy } from '../../workflows/station/issued/copies.ts';
import { IssuedStore } from '../../workflows/station/issued/store.ts';
import { writeDocument } from '../../workflows/station/issued/write.ts';
import { scratch } from '../history/repository.ts';
import { sealIn, signedOnDevice } from '../signing/device.ts';
import { makeP12, PASSPHRASE } from '../signing/keys.ts';
import { orchard } from '../support/dossiers.ts';
import { Station } from './station.ts';

afterEach(() => vi.unstubAllEnvs());

const said = (status: number, words: RegExp) => ({ status, output: expect.stringMatching(words) });
/** This covers the last row of a certificate's fields, which is 有效期至. */
const OVER_THE_DATE = sealIn({ page: 1, x: 160, y: 225, width: 320, height: 26 });

test('a seal is kept only in the recorded area, and its copy is not called identical', async () => {
  const records = orchard();
  const station = new Station().save(records);
  await station.run('issue');
  const { sealAreas } = station.record(records, 'certificate-1');
  const original = readFileSync(station.issuedFile(records, 'certificate-1'));
  const file = join(station.root, 'sealed.pdf');

  writeFileSync(file, await signedOnDevice(original, OVER_THE_DATE));
  expect(await station.run('issue', '--signed', file)).toEqual(said(1, /not wholly inside an area/));
  writeFileSync(file, await signedOnDevice(original, sealIn(sealAreas[0], 11)));
  expect((await station.run('issue', '--signed', file)).status).toBe(0);
  expect(station.record(records, 'certificate-1-2').sealAreas).toEqual(sealAreas);
  const verified = await station.run('verify', file);
  expect(verified).toEqual(said(0, /^Signed copy.*in an area kept clear.*Not checked.*rely on certificate-1\.pdf/s));
  expect(verified.output).not.toMatch(/identical/i);

  // A file that was drawn elsewhere, and is adopted as a further copy, has a layout of its own.
  const store = new IssuedStore(station.data, records.id);
  expect(furtherCopy(store, store.records[0]!, Buffer.from('another')).record).not.toHaveProperty('sealAreas');
});

test('a picture over the date of a certificate of 0.4.0 is refused, and one that 0.4.0 kept is warned of', async () => {
  const root = scratch();
  cpSync(new URL('../upgrade/0.4.0/data', import.meta.url), join(root, 'data'), { recursive: true });
  const [station, id, file] = [new Station(root), 'ZX2025-001', join(root, 'sealed.pdf')];
  const sealed = await signedOnDevice(readFileSync(station.issuedFile({ id }, 'certificate-1')), OVER_THE_DATE);
  writeFileSync(file, sealed);
  expect((await station.run('issue', '--signed', file)).output).toMatch(/was not kept: The seal on page 1 hides "2028/);

  const store = new IssuedStore(station.data, id);
  const copy = furtherCopy(
    store,
    store.records.find(({ kind }) => kind === 'certificate')!,
    sealed,
  );
  writeDocument(station.data, { ...copy, record: { ...copy.record, signature: 'unchecked' } });
  const { output } = await station.run('verify', file);
  expect(output).toMatch(/^Signed copy.*Warning: this copy would not be kept today.*hides "2028/s);
  expect(output).not.toMatch(/identical|hides no/i);
});

test('a key that ends before the certificate signs it, with a warning', async () => {
  const nextYear = new Date().getFullYear() + 1;
  const records = orchard({ applied: `${nextYear - 2}-03-17` });
  const station = new Station().save(records);
  station.today = `${nextYear - 1}-01-01`;
  const key = join(station.root, 'key.p12');
  writeFileSync(key, await makeP12({ until: `${nextYear}-06-01` }));
  vi.stubEnv('NONGJIAN_KEY_PASSPHRASE', PASSPHRASE);
  const { status, output } = await station.run('issue', '--key', key);
  expect(status).toBe(0);
  expect(output.match(/certificate expires at \d+-06-01 08:00/g)).toHaveLength(1);
  expect(station.record(records, 'certificate-1').signature).toBe('pades');
});
