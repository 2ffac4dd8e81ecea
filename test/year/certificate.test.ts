import { hash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { nongjian } from '../history/command.ts';
import { publicAppraisal } from '../../workflows/judge/appraisal/editions/public.ts';
import { appraiseWithTrail } from '../../workflows/judge/appraisal/trace.ts';
import { readDossier } from '../../workflows/records/dossier/read.ts';
import { builtIn } from '../rules/judge.ts';
import { AS_OF, cover, orchard, peanut, subsoiler } from '../support/dossiers.ts';
import { pdfText } from '../support/pdf.ts';
import { errorsOf, stationWith } from './station.ts';

const DAY = '2026-03-02';

function supervised(found: string, records = orchard().design('开沟刀数量', 8)) {
  return records
    .add('supervision', { 日期: DAY, 项目: '开沟刀数量', 单位: '个', 检查结果: found })
    .log('监督检查', { date: DAY });
}

test('a miss at supervision ends nothing, and is a task until 整改', async () => {
  const [station, records] = [stationWith(''), supervised('6')];
  const isTask = async () => (await station.save(records).run('status')).output.includes('still to be put right');
  expect(await isTask()).toBe(true);
  expect(await station.check(records)).toMatchObject({ errors: [], certificate: { status: 'valid' } });
  records.log('整改', { date: '2026-04-01' });
  expect(await isTask()).toBe(false);
  expect((await station.save(supervised('8')).run('status')).output).not.toContain('still to be put right');
});

test('supervision is held to a lawful change, but not to one that needs a new appraisal', async () => {
  const isTask = async (原因: string) => {
    const records = supervised('6').add('changes', {
      日期: '2026-01-05',
      项目: '开沟刀数量',
      单位: '个',
      变更后: '6',
      原因,
    });
    if (原因 === '法规') records.log('变更确认', { date: '2026-01-06', note: '开沟刀数量' });
    return (await stationWith('').save(records).run('status')).output.includes('still to be put right');
  };
  expect([await isTask('法规'), await isTask('自主')]).toEqual([false, true]);
});

test('换证 adds a covered model only with its checks, and the issued report stays', async () => {
  const [station, records, covering] = [stationWith(''), peanut({ rows: 6 }), cover(peanut({ rows: 6 }), 4)];
  await station.save(records).run('issue');
  const [model, date] = [covering.get('application', '涵盖型号'), records.day('发证')];
  records.log('换证', { date, note: `涵盖型号=${model}` });
  expect(await errorsOf(station, records)).toHaveLength(1);
  for (const table of ['materials', 'specification', 'samples', 'consistency'] as const)
    for (const row of covering.rows(table, { 型号: model }))
      records.add(table, { ...row, ...(row['收到日期'] && { 收到日期: date }) });
  expect(await errorsOf(station, records)).toEqual([]);
  expect(await station.run('issue')).toMatchObject({ status: 0 });
  const names = (name: string) =>
    pdfText(readFileSync(station.issuedFile(records, name))).then((text) => text.includes(model));
  expect(await Promise.all(['report-1', 'certificate-1', 'certificate-2'].map(names))).toEqual([false, false, true]);
});

test('a draw can be repeated from its seed without the program', async () => {
  const all = [1, 2, 3, 4].map((seed) => orchard({ seed }));
  const { output } = await stationWith('')
    .save(...all)
    .run('draw', '--seed', '春', '--count', '2');
  const lot = (number: string) => hash('sha256', `春 ${number}`);
  const numbers = all.map((records) => records.get('log', '发证', '内容')).sort((a, b) => lot(a).localeCompare(lot(b)));
  expect(output.match(/Z\d{12}/g)).toEqual(numbers.slice(0, 2));
});

test('patterns propose the next numbers, and warn of one that does not fit', async () => {
  const station = stationWith('报告编号格式,JB{年}-{序号:3}\n证书编号格式,{类别}{年}{序号:4}');
  const records = orchard().set('log', '出具报告', { 内容: 'JB2025-041' }).set('log', '发证', { 内容: 'abc' });
  station.save(records).today = '2025-12-01';
  expect((await station.run('numbers')).output).toMatch(/JB2025-042 +Z20250001\n.*JB2025-042 +T20250001/);
  expect((await station.check(records)).warnings.filter((each) => each.endsWith('oddNumber'))).toEqual([
    `log.csv:${records.line('log', '发证')} office.oddNumber`,
  ]);
});

test('a number stays taken when its dossier has an error, or is dated after --as-of', async () => {
  const station = stationWith('报告编号格式,JB{年}-{序号:3}');
  const records = orchard().set('log', '出具报告', { 内容: 'JB2025-041' });
  station.save(records).today = '2025-01-05';
  expect((await station.run('numbers')).output).toContain('JB2025-042');
  expect((await station.save(records.readings('风速', '46九')).run('numbers')).output).toContain('JB2025-042');
});

test('a supervision with a result missing, or a row of another day, gets no letter', async () => {
  const status = async (row?: Record<string, string>) => {
    const [station, records] = [stationWith(''), supervised('8')];
    if (row) records.add('supervision', { 日期: DAY, 项目: '轮距', 单位: 'mm', ...row });
    return (await station.save(records).run('fill', '监督检查', records.id, '--out', `${station.root}/a.docx`)).status;
  };
  expect([await status(), await status({}), await status({ 日期: '2026-03-01', 检查结果: '9' })]).toEqual([0, 1, 1]);
});

test('a year’s summary counts verdicts and names the causes of failure', async () => {
  const failed = orchard({ seed: 2 })
    .readings('小段肥料质量', [...Array(19).fill(100), 322])
    .until('送达报告');
  const { data } = stationWith('').save(orchard(), subsoiler(), failed);
  const { output } = await nongjian('summary', '--data', data, '--year', '2025');
  expect(output).toMatch(/Applications +3\n[^]*pass\w* +2\n.*fail\w* +1\n[^]*施肥均匀性变异系数 +1\n/i);
});

test.each([true, false])('the rows of a new model wait for its 换证 (issued: %s)', async (isIssued) => {
  const [station, records, covering] = [stationWith(''), peanut({ rows: 6 }), cover(peanut({ rows: 6 }), 4)];
  if (isIssued) await station.save(records).run('issue');
  const [model, date] = [covering.get('application', '涵盖型号'), records.day('发证')];
  const waiting = async () =>
    (await station.save(records).check(records)).warnings.filter((each) => each.endsWith('awaitsReissue'));
  for (const table of ['materials', 'specification', 'samples', 'consistency'] as const) {
    for (const row of covering.rows(table, { 型号: model }))
      records.add(table, { ...row, ...(row['收到日期'] && { 收到日期: date }) });
    expect([await errorsOf(station, records), (await waiting()).length]).toEqual([[], 1]);
  }
  await station.run('issue');
  expect(await pdfText(readFileSync(station.issuedFile(records, 'certificate-1')))).not.toContain(model);
  records.log('换证', { date, note: `涵盖型号=${model}` });
  expect([await errorsOf(station, records), await waiting()]).toEqual([[], []]);
});

test('a number stays taken when its row is dated after today', async () => {
  const station = stationWith('报告编号格式,JB{年}-{序号:3}');
  station.save(orchard().until('综合判定').log('出具报告', { date: '2099-01-01', note: 'JB2025-041' })).today =
    '2025-12-01';
  expect((await station.run('numbers')).output).toContain('JB2025-042');
});

/** A certified planter of six rows, and the rows of one of four rows that came afterwards. */
function withLaterModel() {
  const [records, covering] = [peanut({ rows: 6 }), cover(peanut({ rows: 6 }), 4)];
  const [model, date] = [covering.get('application', '涵盖型号'), records.day('发证')];
  for (const table of ['materials', 'specification', 'samples', 'consistency'] as const)
    for (const row of covering.rows(table, { 型号: model }))
      records.add(table, { ...row, ...(row['收到日期'] && { 收到日期: date }) });
  return { records, model, reissue: () => records.log('换证', { date, note: `涵盖型号=${model}` }) };
}

test('records that no longer bear out an issued 换证 get a warning', async () => {
  const [station, { records, model, reissue }] = [stationWith(''), withLaterModel()];
  await station.save(reissue()).run('issue');
  const warned = async () =>
    (await station.save(records).check(records)).warnings.filter((each) => each.endsWith('modelUnsupported'));
  expect(await warned()).toEqual([]);
  records.set('consistency', { 型号: model, 项目: '播种行数' }, { 检查结果: '5' });
  expect(await warned()).toEqual([`log.csv:${records.line('log', '换证')} office.modelUnsupported`]);
});

test('the public sees nothing of a model before its 换证', async () => {
  const { records, model, reissue } = withLaterModel();
  const isPublic = async () => {
    const dossier = await readDossier({ id: records.id, files: records.files() }, builtIn);
    return JSON.stringify(publicAppraisal(appraiseWithTrail(dossier, AS_OF))).includes(model);
  };
  expect(await isPublic()).toBe(false);
  reissue();
  expect(await isPublic()).toBe(true);
});

test.each([
  ['4', 'pass'],
  ['6', 'fail'],
])('a covered model of four rows that is supervised with %s is a %s', async (found, outcome) => {
  const later = withLaterModel();
  for (const [records, model] of [
    [later.reissue(), later.model],
    [cover(peanut({ rows: 6 }), 4), later.model],
  ] as const) {
    records
      .add('supervision', { 日期: DAY, 项目: '播种行数', 单位: '行', 检查结果: found, 型号: model })
      .log('监督检查', { date: DAY });
    const { supervisions } = appraiseWithTrail(
      await readDossier({ id: records.id, files: records.files() }, builtIn),
      AS_OF,
    );
    expect(supervisions).toMatchObject([{ outcome, findings: [{ item: `${model} 播种行数` }] }]);
  }
});
