import { execFileSync } from 'node:child_process';
import { appendFileSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect, test } from 'vitest';
import { today } from '../../workflows/base/calendar/day.ts';
import { deskWith } from '../desk/support.ts';
import { orchard, peanut, rice, subsoiler } from '../support/dossiers.ts';
import { nongjian } from '../history/command.ts';

/** Names each error that a command printed by its folder, file and line. */
function errorsIn(output: string): string[] {
  const blocks = output.split(/\n\n+/).filter((block) => /^ {2}error: /m.test(block));
  return blocks.map((block) => /([^/\\\n]+(?:[/\\][^/\\\n]+\.\w+)?:\d+)( {2}column.*)?$/m.exec(block)![1]!).sort();
}

/** A station that was sound at its one commit, and now has one of every kind of trouble. */
async function troubledStation() {
  const [edited, damaged, lost, twin, cell, rare, early, waiting] = [
    ...[orchard({ serial: 1 }), rice({ serial: 2 }), peanut({ serial: 3 })],
    ...[4, 5, 6, 7].map((serial) => orchard({ serial }).until('样机确定')),
    subsoiler({ serial: 8 }).until('综合判定'),
  ];
  const desk = await deskWith(edited!, damaged!, lost!, twin!, cell!, rare!, early!, waiting!);
  const { data } = desk;
  const save = (records) => records.write(join(data, 'appraisals', records.id));
  const run = (...args: string[]) => nongjian(...args, '--as-of', today());
  appendFileSync(join(data, 'station.csv'), '公开范围,获证产品\n');
  expect(await run('issue', '--data', data)).toMatchObject({ status: 0 });
  const git = (...args: string[]) =>
    execFileSync('git', ['-C', desk.dir, '-c', 'user.name=t', '-c', 'user.email=t@example.org', ...args]);
  for (const command of [['init'], ['add', 'data'], ['commit', '-m', 'Sound']]) git(...command);

  save(edited!.set('samples', '试验', { 生产日期: '2025-01-02' }));
  appendFileSync(join(data, 'issued/documents', damaged!.id, 'report-1/report-1.pdf'), 'x');
  rmSync(join(data, 'appraisals', lost!.id), { recursive: true });
  save(twin!.set('application', '生产者', '示例乙厂').add('application', { 项目: '原项目编号', 内容: 'ZX1999-001' }));
  save(cell!.set('samples', '试验', { 生产日期: '下个月' }));
  save(rare!.set('application', '生产者', '示例𠮷田农机厂'));
  save(early!.log('发证', { note: 'Z1' }));
  save(waiting!.log('出具报告', { note: edited!.get('log', '出具报告', '内容') }));
  for (const folder of ['lists', 'outlines']) mkdirSync(join(data, folder));
  writeFileSync(
    join(data, 'lists/名单.csv'),
    '证书编号,产品名称,产品型号,生产者,有效期至,状态\nT1,旋耕机,1GQN-200,示例甲厂,2030-01-01,暂停\n',
  );
  writeFileSync(join(data, 'outlines/坏.md'), '# 没有头部\n');
  writeFileSync(join(desk.dir, '购机.csv'), '证书编号,购机日期\nT1,2026-01-05\n');
  return {
    desk,
    run,
    rare: rare!,
    broken: [edited, damaged, lost, twin, cell, early, waiting].map((each) => each!.id).sort(),
  };
}

test('every command and the desk find the same problems', async () => {
  const { desk, run, rare, broken } = await troubledStation();
  const { data, dir } = desk;
  const check = await run('check', data);
  const expected = errorsIn(check.output);
  const places = ['名单.csv', '坏.md', 'report-1.pdf', 'samples.csv', 'application.csv', 'log.csv'];
  for (const place of places) expect(expected.join()).toContain(place);

  for (const command of [
    ['lookup', join(dir, '购机.csv'), '--data', data],
    ['announce', '--from', '2025-01-01', '--data', data],
    ['build', '--data', data, '--out', join(dir, 'public')],
    ['issue', '--data', data],
  ]) {
    const { status, output } = await run(...command);
    expect({ command: command[0], status, errors: errorsIn(output) }).toEqual({
      command: command[0],
      status: 1,
      errors: expected,
    });
  }

  const named = ({ severity, file, line }) => `${severity} ${basename(file)}:${line}`;
  const ofDossiers = JSON.parse(/^\[[^]*\]$/m.exec((await run('check', '--json', data)).output)![0]);
  const problemsById = Object.fromEntries(ofDossiers.map(({ id, problems }) => [id, problems.map(named).sort()]));
  const general = expected
    .filter((place) => /名单|坏/.test(place))
    .map((place) => basename(place))
    .sort();
  expect(problemsById[rare.id]).toContain(`warning application.csv:${rare.line('application', '生产者')}`);

  const status = await run('status', '--json', data);
  const lines = JSON.parse(/^\[[^]*\]$/m.exec(status.output)![0]);
  expect(lines.flatMap(({ id, list }) => (list === 'errors' ? id : [])).sort()).toEqual(broken);
  expect(
    errorsIn(status.output)
      .map((place) => basename(place))
      .sort(),
  ).toEqual(general);

  const diff = JSON.parse((await run('diff', 'HEAD', '--json', '--data', data)).output);
  const errorsOf = (problems: string[]) => problems.filter((problem) => problem.startsWith('error'));
  expect(diff.introduced.map(({ file, line }) => `${basename(file)}:${line}`).sort()).toEqual(general);
  for (const id of [...broken, rare.id]) {
    const { introduced } = diff.dossiers.find((dossier) => dossier.id === id);
    expect(errorsOf(introduced.map(named).sort()), id).toEqual(errorsOf(problemsById[id]));
  }

  const overview = await desk.get('overview');
  expect(overview.problems.map(({ place, line }) => `${/[^/\\]+\.(?:csv|md)/.exec(place)![0]}:${line}`).sort()).toEqual(
    general,
  );
  expect(overview.dossiers.flatMap(({ id, tasks }) => (tasks[0]?.list === 'errors' ? id : [])).sort()).toEqual(broken);
  for (const { id, key } of overview.dossiers.filter(({ key }) => key)) {
    // The desk has a button in the place of the reminder to issue.
    const own = ofDossiers.find((each) => each.id === id).problems.filter(({ code }) => code !== 'issued.notFixed');
    const shown = ({ severity, line }) => `${severity} ${line}`;
    expect((await desk.get('dossier', { key })).problems.map(shown), id).toEqual(own.map(shown));
  }
});

test('an error that concerns no document is told by issue, and leaves its exit status alone', async () => {
  const { data } = await deskWith(
    orchard({ serial: 1 }),
    peanut({ serial: 3 }).until('样机确定').set('samples', '试验', { 生产日期: '下个月' }),
  );
  const { status, output } = await nongjian('issue', '--data', data);
  expect(output).toMatch(/samples\.csv:\d+[^]*held back nothing here/);
  expect(status).toBe(0);
});
