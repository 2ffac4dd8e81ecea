import { cpSync, existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { beforeEach, expect, test } from 'vitest';
import { readRegister } from '../../workflows/publish/build/dev/register.ts';
import { listFiles, writeInto } from '../../workflows/base/disk/tree.ts';
import { IndexReader } from '../../workflows/station/search/reader.ts';
import { search } from '../../workflows/station/search/search.ts';
import { nongjian } from '../cli/support.ts';
import { built, contents, scratchFolders, tryBuild } from '../publish/support.ts';
import { orchard } from '../support/dossiers.ts';
import { writeDossier, writeStation } from '../support/register.ts';
import { SAMPLE_AS_OF } from '../support/site.ts';

const scratch = scratchFolders();
const [data, out] = [join(scratch(), 'data'), join(scratch(), 'public')];
const own = orchard({ id: 'OWN', serial: 1 }).add('application', { 项目: '商标', 内容: '示例铁牛' });
const [ownNumber, ownModel] = [own.get('log', '发证', '内容'), own.get('application', '产品型号')];
own.log('换证', { date: '2026-03-02', note: `产品型号=${ownModel}(G4)` });

const GRANTS = `2022年获证产品名单（2022年3月18日）
发证机构：示例鉴定站（联系人：赵隐私13900000001）
证书编号,产品名称,产品型号,生产者,发证日期,有效期至,联系人,备注
T2201,旋耕机,1GQN-230,示例甲农业机械有限公司,2022-03-15,2027-03-14,钱隐私,电话13900000002
T2202,旋耕机,<i>1GQN-235,示例乙厂,2022-03-15,2027-03-14,,
T2203,深松机,1S-250,示例乙厂,2022-03-15,2027-03-14,,
填表人：孙隐私`;
const CHANGES = `证书编号,状态,日期,有效期至,原因
T2201,注册,2026-11-16,2032-03-14,
T2202,撤销,2026-11-17,,第25条第5项 李隐私举报`;

const read = (path: string, site = out) => readFileSync(join(site, path), 'utf8');
const records = (site = out) =>
  Object.fromEntries(JSON.parse(read('register.json', site)).certificates.map((each) => [each.number, each]));
const ask = async (text: string) =>
  (await search(await IndexReader.open(async (path) => JSON.parse(read(path))), { text }, SAMPLE_AS_OF)).hits;

beforeEach(() => {
  rmSync(data, { recursive: true, force: true });
  writeStation(data, 'certified');
  writeDossier(data, own);
  writeInto(data, 'lists/grants.csv', GRANTS);
});

test('listed certificates are in pages, exports and search, and later lists change them as a cold build would', async () => {
  expect((await built(data, out)).listed).toBe(3);
  expect(read('certificates/T2202/index.html')).toMatch(/证书有效[^]*&lt;i&gt;1GQN-235[^]*grants\.csv/);
  expect(await ask('示例甲农机 1GQN-230')).toMatchObject([{ number: 'T2201', exact: true }]);
  expect(await ask(`示例铁牛牌 ${ownModel}`)).toMatchObject([{ number: ownNumber, exact: true, same: 'former' }]);

  writeInto(data, 'lists/changes.csv', CHANGES);
  expect((await built(data, out)).reused).toBe(1);
  expect(records()).toMatchObject({ T2201: { validUntil: '2032-03-14' }, T2202: { ended: { item: 5 } } });
  expect(read('certificates/T2202/index.html')).toContain('证书已撤销');
  expect(await ask('T2202')).toMatchObject([{ status: 'revoked' }]);
  const rows = parse(read('register.csv'), { bom: true, columns: true });
  expect(rows).toContainEqual(expect.objectContaining({ 证书编号: 'T2202', 状态: '已撤销', 发证机构: '示例鉴定站' }));
  expect(listFiles(out).filter((path) => /隐私|1390000000/.test(read(path)))).toEqual([]);
  const cold = join(scratch(), 'public');
  await built(data, cold);
  expect(contents(out)).toEqual(contents(cold));

  await built(data, out, { asOf: '2027-03-15' });
  expect(records()).toMatchObject({ T2201: { status: 'valid' }, T2203: { status: 'expired' } });
  expect(JSON.parse(read('certificates/T2203/certificate.json'))).toMatchObject({
    status: 'expired',
    asOf: '2027-03-15',
  });
  rmSync(join(data, 'lists'), { recursive: true });
  await built(data, out);
  expect([existsSync(join(out, 'certificates', 'T2201')), await ask('T2201')]).toEqual([false, []]);
});

test('a disagreement stops a build; one that keeps going leaves that number out, and says that lists are amiss', async () => {
  writeInto(
    data,
    'lists/other.csv',
    '证书编号,产品名称,产品型号,生产者,有效期至\nT2203,深松机,1S-350,示例乙厂,2027-03-14',
  );
  const problem = { file: 'lists/other.csv', line: 2, message: { key: 'lists.disagree' } };
  expect(await tryBuild(data, out)).toMatchObject([{ problem }]);
  expect((await readRegister(data)).errors).toMatchObject([{ problem }]);
  expect((await built(data, out, { keepGoing: true })).errors).toMatchObject([{ problem }]);
  expect(Object.keys(records()).sort()).toEqual(['T2201', 'T2202', ownNumber]);
  for (const folder of ['', 'lookup/', 'certificates/T2201/'])
    expect(read(`${folder}index.html`)).toContain('正在更正');

  writeInto(data, 'asked.csv', `证书编号,购机日期\nT2201,2026-06-01\nT2203,2026-06-01\n${ownNumber},2026-06-01`);
  const { stdout } = nongjian([
    'lookup',
    join(data, 'asked.csv'),
    '--register',
    join(out, 'register.json'),
    '--lang',
    'zh',
  ]);
  const outcomes = parse(stdout, { bom: true, columns: true }).map((row) => row['核对结果']);
  expect(outcomes).toEqual(['需要核实', '需要核实', '当日有证']);
});

test.each(['register.json', 'register.csv'])("a province makes its register from a station's %s", async (file) => {
  writeInto(data, 'lists/changes.csv', CHANGES);
  await built(data, out);
  const [province, site] = [join(scratch(), 'data'), join(scratch(), 'public')];
  writeInto(
    province,
    'station.csv',
    '项目,内容\n机构名称,示例省\n网址,https://province.example/\n公开范围,获证产品\n示例数据,是',
  );
  cpSync(join(out, file), join(province, 'lists', '甲站', file));
  await built(province, site, { asOf: '2026-12-20' });
  const facts = ({ status, model, formerModels, brand, producer, issuedOn, validUntil, ended, issuer, url }) => [
    status,
    model,
    formerModels,
    brand,
    producer,
    issuedOn,
    validUntil,
    ended,
    issuer,
    url,
  ];
  expect(Object.values(records(site)).map(facts)).toEqual(Object.values(records()).map(facts));
  expect(records(site)).toMatchObject({
    [ownNumber]: { statusAsOf: SAMPLE_AS_OF },
    T2203: { statusAsOf: '2022-03-18' },
  });
  const page = read(`certificates/${ownNumber}/index.html`, site);
  for (const text of [`href="https://example.org/nongjian/certificates/${ownNumber}/"`, SAMPLE_AS_OF])
    expect(page).toContain(text);
});

test('the commands work on a data folder, and the announcement reads back as a list', async () => {
  writeInto(data, 'lists/changes.csv', CHANGES);
  const run = (...args: string[]) => nongjian([...args, '--data', data, '--as-of', SAMPLE_AS_OF, '--lang', 'zh']);
  writeInto(data, 'asked.txt', 'T2202 2026-11-16\nT2202 2026-11-17\n1GQN-23 示例甲农机');
  const rows = parse(run('lookup', join(data, 'asked.txt')).stdout, { bom: true, columns: true });
  expect(rows.map((row) => [row['核对结果'], row['证书网页']])).toEqual([
    ['当日有证', 'https://example.org/nongjian/certificates/T2202/'],
    ['当日无效', 'https://example.org/nongjian/certificates/T2202/'],
    ['本库未查到', ''],
  ]);

  writeInto(data, 'bought.csv', '证书编号,提车\nT2202,2026-11-16');
  const outcomeWith = (...flags: string[]) => {
    const { stdout, stderr } = run('lookup', join(data, 'bought.csv'), ...flags);
    return `${parse(stdout, { bom: true, columns: true })[0]?.['核对结果']} ${stderr}`;
  };
  expect(outcomeWith()).toMatch(/^需要核实 [^]*--column B=购机日期/);
  expect(outcomeWith('--column', '提车=购机日期')).toMatch(/^当日有证 [^]*B（提车）列：读作购机日期/);
  expect(outcomeWith('--column', 'B=不读取')).toMatch(/^当日无效 [^]*按今天核对/);
  expect(outcomeWith('--column', '没有=购机日期')).toMatch(/^undefined [^]*看不懂 --column/);

  const other = join(scratch(), 'data');
  const announce = ['announce', '--from', '2022-01-01', '--out', join(other, 'lists', 'all.xlsx')];
  expect([run(...announce).status, run(...announce).status]).toEqual([0, 2]);
  writeStation(other);
  await built(other, out);
  expect(records()).toMatchObject({
    [ownNumber]: { model: `${ownModel}(G4)`, formerModels: [ownModel] },
    T2201: { status: 'valid', validUntil: '2032-03-14' },
    T2202: { status: 'revoked', ended: { date: '2026-11-17', item: 5 } },
  });
});
