import { closeSync, openSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { ZipOnDisk } from '../../workflows/base/zip-file.ts';
import { ZipWriter } from '../../workflows/base/zip-writer.ts';
import { scratch } from '../history/repository.ts';

const PLAIN = { size: 0, modified: new Date(0), mode: 0o100644, compress: false };
const pieces = (...texts: string[]) => texts.map((text) => Buffer.from(text));

function zipOf(fill: (zip: ZipWriter) => void) {
  const file = join(scratch(), 'a.zip');
  const descriptor = openSync(file, 'w');
  const zip = new ZipWriter(descriptor);
  fill(zip);
  zip.finish();
  closeSync(descriptor);
  return file;
}

test('two other readers open a file of several pieces, an empty one, and one with 64-bit sizes', async () => {
  const file = zipOf((zip) => {
    zip.add({ ...PLAIN, name: '甲/表.csv', compress: true }, pieces('项目', ',内容'));
    zip.add({ ...PLAIN, name: 'empty', compress: true }, []);
    zip.add({ ...PLAIN, name: 'large', size: 2 ** 32 }, pieces('small after all'));
  });
  const zip = await ZipOnDisk.open(file);
  const texts = await Promise.all([...zip.names, 'none'].map(async (name) => (await zip.read(name, 99))?.toString()));
  await expect(zip.read('large', 3)).rejects.toThrow('larger');
  zip.close();
  expect(texts).toEqual(['项目,内容', '', 'small after all', undefined]);
  const { '甲/表.csv': table } = unzipSync(readFileSync(file), { filter: ({ name }) => name !== 'large' });
  expect(new TextDecoder().decode(table)).toBe('项目,内容');
});

test('a zip holds more than 65,535 files', () => {
  const file = zipOf((zip) => {
    for (let number = 0; number < 66_000; number++) zip.add({ ...PLAIN, name: `${number}` }, []);
  });
  expect(Object.keys(unzipSync(readFileSync(file)))).toHaveLength(66_000);
});

test('a changed byte and a name that is given twice are refused', async () => {
  const file = zipOf((zip) => zip.add({ ...PLAIN, name: 'a' }, pieces('valid')));
  writeFileSync(file, readFileSync(file, 'latin1').replace('valid', 'VALID'), 'latin1');
  const zip = await ZipOnDisk.open(file);
  await expect(zip.read('a', 99)).rejects.toThrow('checksum');
  zip.close();
  const twice = zipOf((each) => ['a', 'a'].forEach((name) => each.add({ ...PLAIN, name }, [])));
  await expect(ZipOnDisk.open(twice)).rejects.toThrow('twice');
});
