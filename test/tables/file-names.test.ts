import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { spelledOnDisk } from '../../workflows/station/files/spelling.ts';

test('a file is found whatever the case and normal form of its name', () => {
  const dir = mkdtempSync(join(tmpdir(), 'nongjian-names-'));
  onTestFinished(() => rmSync(dir, { recursive: true }));
  mkdirSync(join(dir, 'Photos'));
  writeFileSync(join(dir, 'Photos', 'Cafe\u0301.JPG'), '');
  expect(spelledOnDisk(dir, 'photos/caf\u00e9.jpg')).toBe('Photos/Cafe\u0301.JPG');
  expect(spelledOnDisk(dir, 'other/a.jpg')).toBe('other/a.jpg');
});
