import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { createCanvas } from '@napi-rs/canvas';
import { beforeAll, describe, expect, test } from 'vitest';
import { shift } from '../../workflows/base/calendar/day.ts';
import { cachePart } from '../../workflows/base/disk/cache.ts';
import { canonical } from '../../workflows/base/disk/files.ts';
import { listFiles, readChecked } from '../../workflows/base/disk/tree.ts';
import { PACKAGE_ROOT } from '../../workflows/base/package.ts';
import { statusCacheOf } from '../../workflows/station/cache/statuses.ts';
import { orchard, subsoiler } from '../support/dossiers.ts';
import { Dice } from '../support/dossiers/dice.ts';
import { writeDossier, writeStation } from '../support/register.ts';
import { SAMPLE_AS_OF, TEST_CACHE } from '../support/site.ts';
import { buildArguments, built, contents, retestPair, runNode, scratchFolders } from './support.ts';

const scratch = scratchFolders();
const home = scratch();
const [data, out] = [join(home, 'data'), join(home, 'public')];
const { first, retest } = retestPair();
const plough = subsoiler().set('materials', '正后方照片', { 文件: 'rear.png' });
const local = orchard({ seed: 2 });
const builtIn = local.get('application', '大纲');
local.set('application', '大纲', 'own');

function writePhotograph(colour: string) {
  const canvas = createCanvas(40, 30);
  Object.assign(canvas.getContext('2d'), { fillStyle: colour }).fillRect(0, 0, 40, 30);
  writeFileSync(join(writeDossier(data, plough), 'rear.png'), canvas.toBuffer('image/png'));
}

function writeOutline(addition = '') {
  const text = readFileSync(join(PACKAGE_ROOT, 'outlines', `${builtIn}.md`), 'utf8');
  const own = text.replace(/^id: .*$/m, 'id: own').replace(/^number: .*\n/m, '');
  writeFileSync(join(home, 'outlines', 'own.md'), own + addition);
}

const readJson = (path: string) => JSON.parse(readFileSync(join(out, path), 'utf8'));
const certificate = `certificates/${local.get('log', '发证', '内容')}`;
let original: Record<string, string>;

beforeAll(async () => {
  writeStation(data, 'all');
  mkdirSync(join(home, 'outlines'));
  writeOutline();
  for (const records of [first, local]) writeDossier(data, records);
  writePhotograph('green');
  await built(data, out);
  original = contents(out);
});

test('a quiet day judges no dossier and changes no dossier’s page or PDF, but the JSON has the new date', async () => {
  const asOf = shift(SAMPLE_AS_OF, { days: 1 });
  expect((await built(data, out, { asOf })).reused).toBe(3);
  const changed = Object.entries(contents(out)).filter(([path, digest]) => original[path] !== digest);
  expect(changed.filter(([path]) => /\/.*\.(html|pdf)$/.test(path))).toEqual([]);
  for (const path of ['as-of.json', 'register.json', `${certificate}/certificate.json`]) {
    expect(readJson(path).asOf).toBe(asOf);
  }
});

test('a certificate’s entry holds up to its last day, and not a day longer', async () => {
  const { validUntil } = readJson(`${certificate}/certificate.json`);
  const statuses = [];
  for (const asOf of [validUntil, shift(validUntil, { days: 1 }), validUntil]) {
    await built(data, out, { asOf });
    statuses.push(readJson(`${certificate}/certificate.json`).status);
  }
  expect(statuses).toEqual(['valid', 'expired', 'valid']);
});

describe('with nothing changed in the data, the site is as it was', () => {
  const report = join(out, 'appraisals', plough.id, 'report.pdf');
  beforeAll(() => built(data, out));

  async function reusedOnRebuild() {
    const { reused } = await built(data, out);
    expect(contents(out)).toEqual(original);
    return reused;
  }

  test('after a published file was edited through its hard link, even with its size and time kept', async () => {
    for (let round = 0; round < 2; round++) {
      const { atimeMs, mtimeMs } = statSync(report);
      const bytes = readFileSync(report);
      writeFileSync(report, bytes.with(500, bytes[500]! ^ 1));
      utimesSync(report, atimeMs / 1000, mtimeMs / 1000);
      writeFileSync(join(out, 'producers', 'index.html'), '');
      expect(await reusedOnRebuild()).toBe(2);
    }
  });

  test('after the site was deleted and the cache restored from a copy', async () => {
    const [part, copy] = [cachePart(TEST_CACHE, 'outputs', out), join(scratch(), 'copy')];
    cpSync(part, copy, { recursive: true });
    for (const folder of [out, part]) rmSync(folder, { recursive: true });
    cpSync(copy, part, { recursive: true });
    expect(await reusedOnRebuild()).toBe(3);
  });

  test('after one word of a cached record was damaged', async () => {
    const part = cachePart(TEST_CACHE, 'outputs', out);
    for (const path of listFiles(part).filter((each) => each.endsWith('entry'))) {
      const file = join(part, path);
      writeFileSync(file, readFileSync(file, 'utf8').replace(plough.get('application', '产品型号'), 'X'));
    }
    expect(await reusedOnRebuild()).toBe(2);
  });

  test('with three workers, in another time zone and locale', async () => {
    const elsewhere = join(scratch(), '站 点');
    const env = { TZ: 'Pacific/Kiritimati', LANG: 'tr_TR.UTF-8', LC_ALL: 'tr_TR.UTF-8' };
    const { status, stderr } = await runNode([...buildArguments(data, elsewhere), '--workers', '3'], env);
    expect([status, stderr]).toEqual([0, expect.stringContaining('3/3')]);
    expect(contents(elsewhere)).toEqual(original);
  });
});

test('dossiers that are known by their stamps are reused, and a photograph that changes after that is seen', async () => {
  const report = `appraisals/${plough.id}/report.pdf`;
  const cache = statusCacheOf(data, canonical(TEST_CACHE));
  const stamps = () =>
    readdirSync(cache).flatMap((name) =>
      JSON.parse(readChecked(join(cache, name))!).statuses.flatMap(([, { stamp }]) => stamp ?? []),
    );
  // A file that has just been saved has no stamp.
  await setTimeout(2600);
  await built(data, out);
  expect(stamps()).toHaveLength(3);
  expect((await built(data, out)).reused).toBe(3);
  expect(contents(out)).toEqual(original);

  writePhotograph('blue');
  expect((await built(data, out)).reused).toBe(2);
  expect(contents(out)[report]).not.toBe(original[report]);
});

test('a rebuilt site equals a cold one, over random edits and dates', async () => {
  const dice = new Dice(Number(process.env.NONGJIAN_SEED ?? 14));
  const edits: Record<string, () => unknown> = {
    'add a re-test': () => writeDossier(data, retest),
    'remove the re-test': () => rmSync(writeDossier(data, retest), { recursive: true }),
    'change a reading': () => writeDossier(data, local.readings('风速', dice.int(1, 9) / 10)),
    'change a photograph': () => writePhotograph(`rgb(${dice.int(0, 255)} 0 0)`),
    'rename a producer': () => writeDossier(data, local.set('application', '生产者', `示例${dice.int(1, 99)}号农机厂`)),
    'edit an outline': () => writeOutline(`\n本站第 ${dice.int(1, 99)} 条说明。\n`),
    'change the edition': () => writeStation(data, dice.pick(['all', 'certified'])),
  };
  const logged = [first, retest, plough, local].flatMap((records) => records.rows('log').map((row) => row['日期']!));
  const steps: string[] = [];
  let reused = 0;
  // Each edit comes once, in a random order. Two builds follow it, on days around an event or up to five years after it.
  const order = Object.keys(edits).map((name) => ({ name, rank: dice.int(0, 999) }));
  let asOf = SAMPLE_AS_OF;
  for (const { name } of order.sort((a, b) => a.rank - b.rank)) {
    edits[name]!();
    const later = shift(asOf, { days: dice.pick([0, 1, 7, 40, 1100, 1900]) });
    for (asOf of [later, shift(dice.pick(logged), { days: dice.int(-1, 1) })]) {
      steps.push(`${name} ${asOf}`);
      reused += (await built(data, out, { asOf })).reused;
      const cold = join(scratch(), 'public');
      expect((await built(data, cold, { asOf })).reused).toBe(0);
      expect(contents(out), steps.join('\n')).toEqual(contents(cold));
    }
  }
  expect(reused).toBeGreaterThan(5);
});
