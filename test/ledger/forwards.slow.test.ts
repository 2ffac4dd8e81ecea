import { cpSync, existsSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { nongjian } from '../history/command.ts';
import { scratch } from '../history/repository.ts';
import { digestsIn, Station } from '../issued/station.ts';
import { orchard } from '../support/dossiers.ts';

const [FIRST, SECOND] = [orchard({ seed: 1 }), orchard({ seed: 2 })];
const REVOKED = FIRST.copy().log('撤销', { note: '第25条第4项' });
const numberOf = (records) => records.get('log', '发证', '内容');
const shown = (site) =>
  Object.fromEntries(
    JSON.parse(readFileSync(join(site, 'register.json'), 'utf8')).certificates.map((each) => [
      each.number,
      each.status,
    ]),
  );

// Last week the station had one certificate. Since then it has revoked that one and issued another.
const lastWeek = new Station().public().save(FIRST);
let now: Station;
const [oldSite, liveSite] = [join(scratch(), 'www'), join(scratch(), 'www')];
const NOW_SHOWN = { [numberOf(FIRST)]: 'revoked', [numberOf(SECOND)]: 'valid' };
beforeAll(async () => {
  await lastWeek.run('issue');
  await lastWeek.publish(oldSite);
  now = lastWeek.copy().save(REVOKED, SECOND);
  await now.run('issue');
  await now.publish(liveSite);
});

function live() {
  const site = join(scratch(), 'www');
  cpSync(liveSite, site, { recursive: true, preserveTimestamps: true });
  return site;
}

test('an old copy is refused with each step named, and goes forwards once it has taken the facts back', async () => {
  const [station, site] = [lastWeek.copy(), live()];
  const { status, output } = await station.publish(site);
  expect(status).toBe(1);
  for (const named of [numberOf(FIRST), numberOf(SECOND), 'certificate-1.pdf', `issue --from ${site}`])
    expect(output).toContain(named);
  expect(digestsIn(site)).toEqual(digestsIn(liveSite));

  await station.run('issue', '--from', site, '--only');
  expect(station.ledger()).toEqual(now.ledger());
  await station.build('--keep-going');
  expect(await station.send(site)).toMatchObject({ status: 0 });
  expect(shown(site)).toEqual(NOW_SHOWN);
  expect(await nongjian('audit', liveSite, site)).toMatchObject({ status: 0 });

  // With its records back too, nothing is left to mend, and the site is the same as before.
  expect(await station.save(REVOKED, SECOND).run('issue')).toMatchObject({ status: 0 });
  expect(await station.publish(site)).toMatchObject({ status: 0 });
  expect(digestsIn(site, /\.pdf$|^register|^ledger/)).toEqual(digestsIn(liveSite, /\.pdf$|^register|^ledger/));
});

test('--allow-older prints what it undoes, and audit finds the same from outside', async () => {
  const site = live();
  expect(await lastWeek.send(site, '--allow-older')).toEqual({
    status: 0,
    output: expect.stringContaining(numberOf(FIRST)),
  });
  expect(await nongjian('audit', liveSite, site)).toEqual({
    status: 1,
    output: expect.stringContaining(numberOf(SECOND)),
  });
  expect(await nongjian('audit', site, liveSite)).toMatchObject({ status: 0 });
});

test('audit finds a swapped PDF, and a register that hides an ending of its own ledger', async () => {
  const [swapped, hidden] = [live(), live()];
  const path = `certificates/${numberOf(SECOND)}/certificate-1.pdf`;
  writeFileSync(join(swapped, path), '%PDF-');
  expect(await nongjian('audit', oldSite, swapped)).toEqual({ status: 1, output: expect.stringContaining(path) });
  const register = JSON.parse(readFileSync(join(hidden, 'register.json'), 'utf8'));
  for (const each of register.certificates) Object.assign(each, { status: 'valid', ended: null });
  writeFileSync(join(hidden, 'register.json'), JSON.stringify(register));
  expect(await nongjian('audit', oldSite, hidden)).toEqual({ status: 1, output: expect.stringContaining('撤销') });
});

test('a clock that is set back is warned of by build, and refused by publish', async () => {
  const [station, site] = [now.copy(), live()];
  await station.build();
  station.today = FIRST.day('发证');
  expect((await station.build()).output).toMatch(new RegExp(`knew more[^]*${numberOf(FIRST)}`));
  expect(await station.send(site)).toMatchObject({ status: 1 });
  expect(shown(site)).toEqual(NOW_SHOWN);
});

test('a zip is held to the last one, or to the site that it follows', async () => {
  const dir = scratch();
  const [whole, next] = [join(dir, 'whole.zip'), join(dir, 'next.zip')];
  expect((await now.send(whole)).output).toContain('--previous');
  for (const args of [
    ['--since', whole],
    ['--previous', whole],
    ['--previous', liveSite],
  ])
    expect(await lastWeek.send(next, ...args)).toMatchObject({ status: 1 });
  expect(existsSync(next)).toBe(false);
  expect(await lastWeek.send(whole)).toMatchObject({ status: 1 });

  const station = lastWeek.copy();
  await station.run('issue', '--from', whole, '--only');
  expect(station.ledger()).toEqual(now.ledger());
});

test('a second computer that has issued something else continues the published ledger', async () => {
  const third = orchard({ seed: 3 });
  const [other, site] = [lastWeek.copy().save(third), live()];
  await other.run('issue');
  expect(await other.publish(site)).toMatchObject({ status: 1 });
  expect(await other.save(REVOKED, SECOND).run('issue', '--from', site)).toMatchObject({ status: 0 });
  expect(await other.publish(site)).toMatchObject({ status: 0 });
  expect(shown(site)).toEqual({ ...NOW_SHOWN, [numberOf(third)]: 'valid' });
  expect(other.ledger().slice(0, now.ledger().length)).toEqual(now.ledger());
});

test('a restore says what the site knows beyond the backup', async () => {
  const dir = scratch();
  await nongjian('backup', '--data', lastWeek.data, '--out', join(dir, 'backup.zip'));
  const restore = (name, site) => nongjian('restore', join(dir, 'backup.zip'), join(dir, name), '--site', site);
  const { status, output } = await restore('a', liveSite);
  expect([status, output.match(/撤销|发证|出具报告/g)?.sort()]).toEqual([0, ['出具报告', '发证', '撤销']]);
  expect((await restore('b', oldSite)).output).not.toContain('issue --from');
});

test('a superseded file leaves the site only by a line of the ledger', async () => {
  const [station, site] = [now.copy(), live()];
  const path = `appraisals/${SECOND.id}/report-1.pdf`;
  expect(await station.run('issue', '--withdraw', path)).toMatchObject({ status: 1 });
  await station.save(SECOND.copy().log('更正报告', { note: '删去个人信息' })).run('issue');
  expect(await station.run('issue', '--withdraw', path)).toMatchObject({ status: 0 });
  expect(await station.publish(site)).toMatchObject({ status: 0 });
  expect([path, path.replace('-1.', '-2.')].map((each) => existsSync(join(site, each)))).toEqual([false, true]);
  expect(await nongjian('audit', liveSite, site)).toMatchObject({ status: 0 });
});

test('--issued-only publishes an ending that is only logged, and no document that nobody has issued', async () => {
  const station = lastWeek.copy().save(REVOKED, SECOND);
  expect(await station.build('--issued-only')).toMatchObject({ status: 0 });
  expect(shown(station.site)).toEqual({ [numberOf(FIRST)]: 'revoked' });
  expect(Object.keys(digestsIn(station.site, /\.pdf$/)).join()).not.toContain(SECOND.id);
});

test('恢复 is published beside the ending that it overturns', async () => {
  const [station, site] = [now.copy(), live()];
  await station.save(REVOKED.copy().log('恢复', { note: '行政复议撤销了原决定' })).run('issue');
  expect(await station.publish(site)).toMatchObject({ status: 0 });
  const { status, events } = station.register()[FIRST.id];
  expect([status, events.map(({ event }) => event)]).toEqual(['valid', ['发证', '撤销', '恢复']]);
  const folder = `certificates/${numberOf(FIRST)}`;
  expect(station.published(`${folder}/certificate.pdf`)).toEqual(station.published(`${folder}/certificate-1.pdf`));
  // The site from before the 恢复 is now an old one too.
  expect(await now.send(site)).toMatchObject({ status: 1 });
});

test('a 恢复 that nobody has issued leaves the ending on the site, and check says so', async () => {
  const [station, site] = [now.copy(), live()];
  station.save(REVOKED.copy().log('恢复', { note: '行政复议撤销了原决定' }));
  expect((await station.check(FIRST)).warnings.join()).toContain('restorationWaits');
  expect(await station.publish(site)).toMatchObject({ status: 0 });
  expect(shown(site)).toEqual(NOW_SHOWN);
});

test('an ending that is dated ahead is warned of until its day', async () => {
  const station = lastWeek.copy().save(FIRST.copy().log('撤销', { date: '2062-01-05', note: '第25条第4项' }));
  expect((await station.check(FIRST)).warnings.join()).toContain('endingToCome');
  station.today = '2062-01-05';
  expect((await station.check(FIRST)).warnings.join()).not.toContain('endingToCome');
});

const RENAMED = FIRST.copy().log('换证', { note: '生产者=示例新名机械有限公司' });

test('an ending does not publish the holder of a 换证 that nobody has issued', async () => {
  const station = lastWeek.copy().save(RENAMED.copy().log('撤销', { note: '第25条第4项' }));
  await station.build('--issued-only');
  expect(station.register()[FIRST.id]).toMatchObject({
    status: 'revoked',
    producer: FIRST.get('application', '生产者'),
  });
});

const HEADER = '证书编号,产品名称,产品型号,生产者,有效期至';
function withList(station, name, text) {
  mkdirSync(join(station.data, 'lists'), { recursive: true });
  writeFileSync(join(station.data, 'lists', name), text);
  return station;
}

test.each([
  ['换证', '示例乙机械有限公司,2030-04-30'],
  ['注册', '示例甲机械有限公司,2035-04-30'],
])('a listed %s is not undone by an old copy, which can take it back', async (event, changed) => {
  const row = 'T202101,旋耕机,1GQN-200';
  const old = withList(lastWeek.copy(), '甲.csv', `${HEADER}\n${row},示例甲机械有限公司,2030-04-30`);
  const site = join(scratch(), 'www');
  await withList(old.copy(), '乙.csv', `${HEADER},事项,日期\n${row},${changed},${event},2026-01-05`).publish(site);
  expect(await old.publish(site)).toEqual({ status: 1, output: expect.stringContaining(event) });
  await old.run('issue', '--from', site, '--only');
  expect(await old.publish(site)).toMatchObject({ status: 0 });
  const { producer, validUntil } = old.register()[''];
  expect(`${producer},${validUntil}`).toBe(changed);
});

test('a certificate that was in doubt does not become valid in silence', async () => {
  const [station, site] = [lastWeek.copy().save(FIRST.copy().log('撤消')), join(scratch(), 'www')];
  await station.build('--keep-going');
  await station.send(site);
  const told = { status: 0, output: expect.stringMatching(`${numberOf(FIRST)} was "To be confirmed"`) };
  expect(await nongjian('audit', site, oldSite)).toEqual(told);
  expect(await lastWeek.send(site)).toEqual(told);
});

const [ENDED, STANDING] = [FIRST, SECOND].map((records) => `certificates/${numberOf(records)}`);

test.each([
  [`${ENDED}/index.html`, `${ENDED}/index.html`],
  [`${ENDED}/certificate.json`, `${ENDED}/certificate.json`],
  ['register.csv', 'register.csv'],
  [`${ENDED}/certificate.pdf`, `${ENDED}/certificate-1.pdf`],
  [`${STANDING}/certificate.pdf`, `${ENDED}/certificate-1.pdf`],
  [`appraisals/${SECOND.id}/report.pdf`, `appraisals/${FIRST.id}/report-1.pdf`],
])('audit finds that %s was replaced by an old %s', async (path, old) => {
  const site = live();
  cpSync(join(oldSite, old), join(site, path));
  expect(await nongjian('audit', liveSite, site)).toEqual({ status: 1, output: expect.stringContaining(path) });
});

test('audit notes a standing document that is not issued yet', async () => {
  const station = lastWeek.copy().save(RENAMED);
  await station.build();
  expect(await nongjian('audit', oldSite, station.site)).toEqual({
    status: 0,
    output: expect.stringContaining('certificate.pdf is not issued'),
  });
});

const revoke = (station) => station.save(REVOKED);
const logAs = (event) => (station) => station.save(FIRST.copy().log(event, { note: '第25条第4项' }));

test.each([
  ['a misspelt event', 'doubtful', logAs('撤消')],
  ['a longer name for the event', 'doubtful', logAs('撤销证书')],
  [
    'a renamed folder',
    'revoked',
    (station) => renameSync(revoke(station).folder(FIRST), station.folder({ id: '已撤销' })),
  ],
  ['a copied folder', 'doubtful', (station) => REVOKED.write(station.folder({ id: `${FIRST.id} - 副本` }))],
  [
    'a broken list',
    'revoked',
    (station) => {
      mkdirSync(join(revoke(station).data, 'lists'));
      writeFileSync(join(station.data, 'lists/名单.xlsx'), 'PK broken');
    },
  ],
  ['a broken ledger', 'revoked', (station) => writeFileSync(join(revoke(station).data, 'issued/ledger.jsonl'), '{')],
  ['a lost store', 'revoked', (station) => rmSync(join(revoke(station).data, 'issued/documents'), { recursive: true })],
])('with %s the published certificate is %s, and its files stay', async (_, status, damage) => {
  const [station, site] = [lastWeek.copy(), join(scratch(), 'www')];
  cpSync(oldSite, site, { recursive: true, preserveTimestamps: true });
  damage(station);
  expect(await station.build('--keep-going')).toMatchObject({ status: 1 });
  expect(await station.send(site)).toMatchObject({ status: 0 });
  expect(shown(site)).toEqual({ [numberOf(FIRST)]: status });
  expect(digestsIn(site, /-\d\.pdf$|^ledger/)).toEqual(digestsIn(oldSite, /-\d\.pdf$|^ledger/));
});
