import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { shift } from '../../workflows/base/calendar/day.ts';
import { listFiles } from '../../workflows/base/disk/index.ts';
import { tasksOf } from '../../workflows/judge/appraisal/tasks.ts';
import { statusCacheOf } from '../../workflows/station/cache/statuses.ts';
import { issueDocuments } from '../../workflows/station/issued/issue.ts';
import { DossierJudge } from '../../workflows/station/judge.ts';
import { Station } from '../../workflows/station/station.ts';
import { scratch } from '../history/repository.ts';
import { AS_OF, fail, orchard, peanut, type Records, rice, subsoiler } from '../support/dossiers.ts';
import { Dice } from '../support/dossiers/dice.ts';
import { writeDossier, writeStation } from '../support/register.ts';

afterEach(() => void vi.restoreAllMocks());

/** A file that has just been saved gets no stamp, so the clock is put forward for the stamps to be tried too. */
function ageFiles() {
  const now = Date.now.bind(Date);
  vi.spyOn(Date, 'now').mockImplementation(() => now() + 60_000);
}

function stationWith(...dossiers: Records[]) {
  const data = join(scratch(), 'data');
  writeStation(data);
  return { data, dirs: dossiers.map((records) => writeDossier(data, records)) };
}

/** All that a command is told, but for how long it holds. */
async function answer(data: string, asOf: string, cache?: string | null, previews = true) {
  const { dossiers, ...rest } = await (await Station.open({ data, asOf, cache })).check({ previews });
  return { ...rest, dossiers: dossiers.map((dossier) => ({ ...dossier, span: null })) };
}

async function judgedBy(work: () => Promise<unknown>) {
  const spy = vi.spyOn(DossierJudge.prototype, 'checkOne');
  await work();
  const ids = spy.mock.calls.map(([{ id }]) => id);
  spy.mockRestore();
  return ids;
}

function replaceIn(file: string, from: RegExp, to: string) {
  if (existsSync(file)) writeFileSync(file, readFileSync(file, 'utf8').replace(from, to));
}

test.each([1, 2, 3])(
  'a cached answer equals a fresh one over random edits, days and restored backups: seed %i',
  async (seed) => {
    const dice = new Dice(seed);
    if (seed > 1) ageFiles();
    const all = [
      orchard({ serial: 1 }),
      subsoiler({ serial: 2 }).until('安全性检查'),
      fail(rice({ serial: 3 }), '一致性检查'),
      peanut({ serial: 4 }),
    ];
    const { data, dirs } = stationWith(...all);
    const [backup, days] = [
      join(scratch(), 'backup'),
      all.flatMap((records) => records.rows('log').map((row) => row['日期']!)),
    ];
    let asOf = dice.pick(days);
    const inDossier = (name: string) => join(dice.pick(dirs), name);
    const log = (row: string) => replaceIn(inDossier('log.csv'), /\s*$/, `\n${asOf},${row}\n`);
    const steps = [
      () => (asOf = shift(asOf, { days: 1 })),
      () => (asOf = shift(asOf, { days: dice.pick([1, 20, 400, 900]) })),
      () => (asOf = shift(dice.pick(days), { days: dice.int(-1, 1) })),
      () => replaceIn(inDossier('measurements.csv'), /\d(,*\s*)$/, `${dice.int(1, 9)}$1`),
      () => replaceIn(inDossier('application.csv'), /^生产者,../m, `生产者,${dice.pick(['示例', '虚构', '𠮷例'])}`),
      () =>
        log(
          dice.pick([
            '撤销,李批准,第25条第1项',
            '更正报告,孙审核,誊抄有误',
            '注册,李批准,',
            '换证,李批准,生产者=示例新厂',
          ]),
        ),
      () => rmSync(inDossier(dice.pick(['faults.csv', 'instruments.csv'])), { force: true }),
      () => issueDocuments({ data, asOf, onIssued: () => {} }),
      () => {
        const files = existsSync(join(data, 'issued')) ? listFiles(join(data, 'issued')) : [];
        if (files.length > 0) writeFileSync(join(data, 'issued', dice.pick(files)), 'damaged');
      },
      () => writeStation(data, dice.pick(['all', 'certified'])),
      () => {
        mkdirSync(join(data, 'calendars'), { recursive: true });
        writeFileSync(join(data, 'calendars/2025.csv'), `${shift(dice.pick(days), { days: 1 })},休息\n`);
      },
      () => copy(data, backup),
      () => copy(backup, data),
      () => copy(backup, data),
    ];
    function copy(from: string, to: string) {
      rmSync(to, { recursive: true, force: true });
      cpSync(from, to, { recursive: true, preserveTimestamps: true });
    }
    copy(data, backup);
    let reused = 0;
    for (let step = 0; step < 45; step += 1) {
      await dice.pick(steps)();
      // Without the previews a status is used for longer, and its problems and tasks must still be right.
      const told = async (cache?: null) =>
        (await answer(data, asOf, cache, false)).dossiers.map(({ appraisal, unissued }) => [
          appraisal.problems,
          tasksOf(appraisal),
          unissued,
        ]);
      if (step % 2) expect(await told(), `step ${step}`).toEqual(await told(null));
      let cached;
      reused += all.length - (await judgedBy(async () => (cached = await answer(data, asOf)))).length;
      expect(cached, `step ${step}`).toEqual(await answer(data, asOf, null));
    }
    expect(reused).toBeGreaterThan(30);
  },
);

test('one edit has one dossier judged again, and a copy of the files has none', async () => {
  const { data, dirs } = stationWith(orchard({ serial: 1 }), rice({ serial: 2 }), peanut({ serial: 3 }));
  expect(await judgedBy(() => answer(data, AS_OF))).toHaveLength(3);
  replaceIn(join(dirs[1]!, 'application.csv'), /^生产者,../m, '生产者,虚构');
  expect(await judgedBy(() => answer(data, AS_OF))).toEqual([rice({ serial: 2 }).id]);
  for (const dir of dirs) writeFileSync(join(dir, 'log.csv'), readFileSync(join(dir, 'log.csv')));
  expect(await judgedBy(() => answer(data, AS_OF))).toEqual([]);
});

test('a cache that is damaged, or cannot be written, changes no answer', async () => {
  const { data } = stationWith(orchard(), rice({ serial: 2 }));
  const fresh = await answer(data, AS_OF);
  for (const name of readdirSync(statusCacheOf(data))) replaceIn(join(statusCacheOf(data), name), /"pass"/g, '"fail"');
  expect(await answer(data, AS_OF)).toEqual(fresh);
  // No folder can be made under a file, whoever runs the test.
  expect(await answer(data, AS_OF, join(data, 'station.csv', 'cache'))).toEqual(fresh);
});

test('the cache holds no name or telephone number of a user, even where a problem quotes one', async () => {
  const records = subsoiler();
  const [user] = records.rows('survey');
  records.log('注销', { note: `${user!['用户']} 来电 13800138000` });
  const { data } = stationWith(records, orchard({ serial: 2 }));
  expect(JSON.stringify(await answer(data, AS_OF))).toContain('13800138000');
  const kept = readdirSync(statusCacheOf(data)).map((name) => readFileSync(join(statusCacheOf(data), name), 'utf8'));
  expect(kept.join()).toContain(orchard({ serial: 2 }).id);
  for (const secret of [...records.personalData(), '13800138000']) expect(kept.join()).not.toContain(secret);
});

test('the cache holds no name from a file that is passed over', async () => {
  const { data, dirs } = stationWith(subsoiler());
  writeFileSync(join(dirs[0]!, '钱某某的回访.csv'), '问题,回答\n是否满意,是\n');
  expect(JSON.stringify(await answer(data, AS_OF))).toContain('钱某某');
  for (const name of readdirSync(statusCacheOf(data)))
    expect(readFileSync(join(statusCacheOf(data), name), 'utf8')).not.toContain('钱某某');
});
