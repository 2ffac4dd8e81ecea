import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { TRADITIONAL } from '../../workflows/station/lists/plain-words.ts';
import { readLists } from '../../workflows/station/lists/read.ts';
import { render } from '../../workflows/base/messages/render.ts';
import { characterTableFor } from '../../workflows/station/search/traditional.ts';
import { sources, workbook } from '../tables/support.ts';

const HEADER = '证书编号,产品名称,产品型号,生产者,有效期至';
const TILLER = 'T202101,旋耕机,1GQN-200,示例农业机械有限公司,2026-04-30';
const FIRST = { '2021年第1批.csv': `${HEADER},发证日期\n${TILLER},2021-05-01` };

async function read(files, options = {}) {
  const { certificates, problems } = await readLists(sources(files), { asOf: '2026-01-15', ...options });
  return {
    certificates,
    first: certificates[0],
    problems: problems.map(({ severity, line, message }) => `${severity} ${line} ${message.key.replace(/^\w+\./, '')}`),
    messages: problems.map(({ message }) => render(message, 'en')),
  };
}

describe('a list as it is printed', () => {
  test('has titles, its own headings and dates, and closing lines', async () => {
    const text = [
      '附件',
      '2021年第1批农业机械推广鉴定获证产品名单',
      '发证机构：示例省鉴定站',
      '',
      '序号,企业名称,品牌,机具名称,规格型号,涵盖型号,所属品目,"鉴定证书\n编号",证书有效期',
      '1,示例农机,示例牌,旋耕机,1GQN-200,"1GQN-180、1GQN-160(A、B)",旋耕机,T202101,2021年5月1日至2026年4月30日',
      '2,,/,播种机,2BX-6,无,条播机,T202102,2025.12.31止',
      '注：证书如被撤销，另行公告。',
      ',,,,,,,,二〇二一年五月八日',
    ].join('\n');
    const { certificates, problems } = await read({ 'a.csv': text });
    expect(problems).toEqual(['warning 8 repeated']);
    expect(certificates).toMatchObject([
      {
        number: 'T202101',
        brand: '示例牌',
        coveredModels: ['1GQN-180', '1GQN-160(A、B)'],
        issuedOn: '2021-05-01',
        validUntil: '2026-04-30',
        status: 'valid',
        issuer: '示例省鉴定站',
        statusAsOf: null,
        lists: ['a.csv'],
      },
      { producer: '示例农机', brand: null, coveredModels: [], category: '条播机', status: 'expired' },
    ]);
  });

  test('may be a workbook with two rows of headings and merged cells', async () => {
    const rows = [
      ['获证产品名单'],
      ['证书编号', '生产者', '', '产品型号名称', '涵盖机型', '有效期至'],
      ['', '名称', '注册地址'],
      ['T1', '示例农机', '示例路1号', '1GQN-200型旋耕机', '1GQN-180', ['46142', 14]],
      ['', '', '', '', '1GQN-160'],
      ['T2', '', '', '播种机 2BX-6', '', '2027/1/5'],
    ];
    const merges = ['B2:C2', 'A2:A3', 'A4:A5', 'B4:B6', 'C4:C6', 'D4:D5', 'F4:F5'].map(
      (ref) => `<mergeCell ref="${ref}"/>`,
    );
    const { certificates, problems } = await read({
      'a.xlsx': workbook({ 名单: rows }, { after: `<mergeCells>${merges.join('')}</mergeCells>` }),
    });
    expect(problems).toEqual([]);
    expect(certificates).toMatchObject([
      { model: '1GQN-200', product: '旋耕机', coveredModels: ['1GQN-180', '1GQN-160'], validUntil: '2026-04-30' },
      { model: '2BX-6', product: '播种机', producer: '示例农机', address: '示例路1号' },
    ]);
  });

  test('may be UTF-16 with tabs', async () => {
    const bytes = Buffer.from(`\ufeff${HEADER}\n${TILLER}`.replaceAll(',', '\t'), 'utf16le');
    expect((await read({ 'a.csv': bytes })).first.model).toBe('1GQN-200');
  });

  test.each([
    [`${HEADER}\n,播种机,2BX-6,示例农机,2026-04-30`, 'error 2 needed'],
    [`${HEADER}\n${TILLER}\nT2`, 'error 3 needed'],
    [`${HEADER}\n2.02E+11,播种机,2BX-6,示例农机,2026-04-30`, 'error 2 scientific'],
    [`${HEADER}\nT2,播种机,2BX-6,示例农机,2026年4月`, 'error 2 expected.day'],
    [`${HEADER},状态\n${TILLER},暂停`, 'error 2 status'],
    [`${HEADER},状态\n${TILLER},失效`, 'error 2 notExpired'],
    [`${HEADER},备注\n${TILLER},企业已申请注销`, 'error 2 hedged'],
    [`${HEADER},备注\n${TILLER},证书作废`, 'error 2 unclear'],
    [`${HEADER},类型\n${TILLER},撤销`, 'error 2 unclear'],
    [`${HEADER},是否注销\n${TILLER},是\n${TILLER.replace('T2', 'T3')},否`, 'error 2 unclear'],
    [`${HEADER}\n${TILLER.replace(',', '（已撤销）,')}`, 'error 2 unclear'],
    [`暂停证书名单\n${HEADER}\n${TILLER}`, 'error 3 unclear'],
    [`${HEADER}\n${TILLER.replace(',', '、T202102,')}`, 'error 2 twoNumbers'],
    [`撤销、注销证书名单\n${HEADER}\n${TILLER}`, 'error 3 unclear'],
    ['证书编号,产品名称,生产者\nT2,播种机,示例农机', 'error 1 noColumn'],
    ['甲,乙\n1,2', 'error 1 noHeader'],
  ])('%j is refused', async (text, problem) => {
    expect((await read({ 'a.csv': text })).problems).toEqual([problem]);
  });

  test('a list in a folder of endings is not taken for valid certificates', async () => {
    expect(await read({ '撤销/a.csv': `${HEADER}\n${TILLER}` })).toMatchObject({
      certificates: [],
      problems: ['error 2 unclear'],
    });
  });

  test.each(['2021-05-01/2026-04-30', '2021-05-01--2026-04-30', '20210501-20260430'])('%s is a term', async (term) => {
    const { first } = await read({ 'a.csv': `${HEADER}\n${TILLER.replace('2026-04-30', term)}` });
    expect(first).toMatchObject({ issuedOn: '2021-05-01', validUntil: '2026-04-30' });
  });

  test('a line break wraps a number, but parts two models', async () => {
    const { first } = await read({ 'a.csv': `${HEADER}\n"T2021\n01",拖拉机,"LX904\nLX1004",示例农机,2026-04-30` });
    expect(first).toMatchObject({ number: 'T202101', model: 'LX904、LX1004' });
  });

  test('a struck row is neither published in silence nor dropped', async () => {
    const row = TILLER.split(',').map((cell) => [cell, 0, 1]);
    expect((await read({ 'a.xlsx': workbook({ 名单: [HEADER.split(','), row] }) })).problems).toEqual([
      'error 2 struck',
    ]);
  });
});

describe('later lists', () => {
  test.each([
    ['a whole term more', { '2026年第1批.csv': `${HEADER}\n${TILLER.replace('2026', '2031')}` }],
    ['a title', { 'b.csv': '准予注册的证书名单\n证书编号,有效期至\nT202101,2031-04-30' }],
  ])('renew by %s', async (_, later) => {
    const { certificates, problems } = await read({ ...later, ...FIRST }, { asOf: '2027-01-01' });
    expect([certificates, problems]).toMatchObject([
      [{ status: 'valid', issuedOn: '2021-05-01', validUntil: '2031-04-30' }],
      [],
    ]);
  });

  test.each([
    ['b.csv', '证书编号,状态,日期,依据\nt202101,已撤销,2025-06-01,第25条第4项', 'revoked', '2025-06-01', 4],
    [
      'b.csv',
      '关于注销部分证书的通告（2025年6月1日）\n序号,证书编号,原因\n1,T202101,企业注销营业执照',
      'cancelled',
      '2025-06-01',
      null,
    ],
    ['撤销名单.csv', `${HEADER}\n${TILLER}`, 'revoked', '', null],
    ['b.csv', '撤销、注销证书的通告\n一、撤销\n序号,证书编号\n二、注销\n1,T202101', 'cancelled', '', null],
    ['b.csv', '证书编号,事件\nT202101,revoked', 'revoked', '', null],
    ['b.csv', '证书编号,注销日期\nT202101,2025/6/1', 'cancelled', '2025-06-01', null],
  ])('%s with %j ends it', async (name, text, status, date, item) => {
    const { certificates, problems } = await read({ [name]: text, ...FIRST });
    expect([certificates, problems]).toMatchObject([[{ status, model: '1GQN-200', ended: { date, item } }], []]);
  });

  test('what came after the day asked about has not happened', async () => {
    const files = { ...FIRST, 'b.csv': '证书编号,撤销日期\nT202101,2025-06-01' };
    expect((await read(files, { asOf: '2025-05-31' })).first).toMatchObject({ status: 'valid', ended: null });
    expect(await read(files, { asOf: '2021-04-30' })).toMatchObject({ certificates: [], problems: [] });
  });

  test('a list of changes gives the new name, or is told that its column is not read', async () => {
    const changes = (headings) => ({
      ...FIRST,
      'b.csv': `变更证书名单\n证书编号,${headings}\nT202101,示例农业机械有限公司,示例新厂`,
    });
    expect(await read(changes('变更前生产者,变更后生产者'))).toMatchObject({
      first: { producer: '示例新厂', formerProducers: ['示例农业机械有限公司'] },
      problems: [],
    });
    expect((await read(changes('变更前,变更后'))).problems).toEqual(['warning 2 unreadChange']);
  });

  test('a list that leaves out the revoked ends nothing', async () => {
    expect((await read({ 'a.csv': `证书名单（不含已撤销、注销）\n${HEADER}\n${TILLER}` })).first.status).toBe('valid');
  });

  test('a reissue gives a new holder and keeps the old name', async () => {
    const { first, problems } = await read({
      'a.csv': '证书编号,生产者,状态,日期\nT202101,示例重工股份有限公司,换证,2023-03-01',
      ...FIRST,
    });
    expect(problems).toEqual([]);
    expect(first).toMatchObject({
      producer: '示例重工股份有限公司',
      formerProducers: ['示例农业机械有限公司'],
      history: [
        { event: '发证', producer: '示例农业机械有限公司' },
        { event: '换证', date: '2023-03-01' },
      ],
    });
  });

  test('an ending of a number that nothing else knows does not pass in silence', async () => {
    expect((await read({ ...FIRST, 'b.csv': '证书编号,状态\nT202110,撤销' })).problems).toEqual([
      'error 2 unknownNumber',
    ]);
  });
});

describe('a list says only what it plainly says', () => {
  const under = (title, row = 'T202101', header = '证书编号') =>
    read({ ...FIRST, 'b.csv': `${title}\n${header}\n${row}` });

  test.each([
    '拟撤销证书产品公示',
    '不予撤销的证书名单',
    '暂缓注销证书名单',
    '关于恢复已撤销证书的公告',
    '擬註銷證書名單',
    '撤销证书名单（拟）',
    '不予注册的产品名单',
    '未通过注册的产品',
    '经审查，以下产品不予延续。',
    '申请注销的证书',
    '关于拟撤销、注销部分证书的通告\n一、撤销',
  ])('nothing is ended or renewed under %j, whatever its rows say', async (title) => {
    for (const status of ['', '撤销', '注册']) {
      const { problems, certificates } = await under(title, `T202101,2031-04-30,${status}`, '证书编号,有效期至,状态');
      expect([problems, certificates]).toEqual([[expect.stringMatching(/^error \d hedged$/)], []]);
    }
  });

  test.each(['撤销证书产品公示', '到期未注册证书注销名单', '注册公示名单'])(
    'under %s each row must say what it announces',
    async (title) => expect((await under(title)).problems).toEqual(['error 3 unclear']),
  );

  test.each(['撤銷證書產品目錄', '抽查不合格撤销证书名单', '撤销证书名单（第2批，共1张）'])(
    '%s ends them',
    async (title) => {
      expect(await under(title, 'T202101', '證書編號')).toMatchObject({ problems: [], first: { status: 'revoked' } });
    },
  );

  test.each([
    ['撤销证书名单', '有效'],
    ['撤销证书名单', '注销'],
    ['准予注册的产品', '撤销'],
    ['有效证书名单', '已注销'],
  ])('%s and %s disagree', async (title, status) => {
    expect((await under(title, `${TILLER},${status}`, `${HEADER},状态`)).problems).toEqual(['error 3 againstTitle']);
  });

  test.each([
    ['撤销证书名单', 'T202101,已恢复', '证书编号,备注', 'error 3 hedged'],
    ['注册证书名单', 'T202101,2031-04-30,不予注册', '证书编号,有效期至,审核结果', 'error 3 hedged'],
    ['证书名单', `${TILLER.replace('2026', '2031')},否`, `${HEADER},是否同意注册`, 'error 3 hedged'],
    ['通过鉴定的产品', `${TILLER}\n以上证书予以撤销`, HEADER, 'error 3 unclear'],
    ['获证产品名单', `${TILLER}\n注：T202101已撤销。`, HEADER, 'error 4 numberInLine'],
  ])('under %s, %j is not passed over', async (title, row, header, problem) => {
    expect((await under(title, row, header)).problems).toEqual([problem]);
  });

  test.each([
    ['撤销证书名单（2025年6月1日）', 'T202101\n请于2025年12月31日前交回证书', '2025-06-01'],
    ['撤销证书名单', 'T202101\n示例鉴定站 2025年6月1日', ''],
    ['撤销证书名单（截至2025年6月1日）', 'T202101', ''],
    ['2025年1月1日至2025年6月1日撤销的证书', 'T202101', ''],
    ['撤销证书名单（2025年6月1日）', 'T202101\n注：自2025年3月1日起生效。', ''],
    ['撤销证书名单（2025年6月1日）', 'T202101,2025-03-01', ''],
    ['证书目录（2025年6月1日）', 'T202101,,已撤销', ''],
  ])('under %s, %j ended on %j', async (title, row, date) => {
    const result = await under(title, row, '证书编号,执行,状态');
    expect(result).toMatchObject({ problems: [], first: { status: 'revoked', ended: { date } } });
  });

  test('a row overturns an ending by 恢复 and its day', async () => {
    const rows = 'T202101,撤销,2024-06-01\nT202101,恢复,2024-09-01';
    const { first, problems } = await under('证书变动', rows, '证书编号,状态,日期');
    expect([problems, first.status, first.history.map(({ event }) => event)]).toEqual([
      [],
      'valid',
      ['发证', '撤销', '恢复'],
    ]);
    expect((await under('证书变动', rows.replace('2024-06-01', ''), '证书编号,状态,日期')).problems).toEqual([
      'error 4 disagree',
    ]);
  });

  test('a table is read whatever its name, and notes need no word', async () => {
    const notes = { 'lists/README.md': '# 名单\n放在这里。', 'lists/说明.txt': '每批一个文件。' };
    const files = { ...FIRST, ...notes, 'lists/说明书造假.csv': '撤销证书名单\n证书编号\nT202101' };
    expect(await read(files)).toMatchObject({ problems: [], first: { status: 'revoked' } });
  });

  test('the traditional characters that are folded are those of the words that are read', () => {
    const words = [
      'headings',
      'titles',
      'event',
      'layout',
      'layout-problems',
      'list-day',
      'table',
      'batch/columns',
      'batch/unread',
      'unread-names',
    ]
      .map((name) => readFileSync(join(import.meta.dirname, `../../workflows/station/lists/${name}.ts`), 'utf8'))
      .join('');
    expect(TRADITIONAL).toBe(characterTableFor(words));
  });
});

describe('sources that disagree', () => {
  test.each([
    ['产品型号', '1GQN-200', '1GQN-2000'],
    ['生产者', '示例农业', '别家农业'],
    ['产品名称', '旋耕机', '播种机'],
    ['有效期至', '04-30', '05-30'],
  ])('on %s give no certificate, and an error that names both', async (heading, from, to) => {
    const { certificates, messages } = await read({
      ...FIRST,
      'b.csv': `标题\n${HEADER}\n${TILLER.replace(from, to)}`,
    });
    expect(certificates).toEqual([]);
    expect(messages).toEqual([
      expect.stringMatching(new RegExp(`${heading} of T202101: b.csv:3 .* 2021年第1批.csv:2 `)),
    ]);
  });

  test('another spelling is no disagreement', async () => {
    const { certificates, problems } = await read({
      ...FIRST,
      'b.csv': `${HEADER}\nＴ202101,旋耕机,1GQN—200型,示例农机有限公司,2026.4.30`,
    });
    expect([certificates.length, problems]).toEqual([1, []]);
  });

  const own = [
    {
      appraisal: 'XJ-1',
      number: 'T202101',
      product: '旋耕机',
      model: '1GQN-200',
      coveredModels: [],
      formerModels: [],
      producer: '示例重工',
      formerProducers: ['示例农业机械有限公司'],
      issuedOn: '2021-05-01',
      validUntil: '2031-04-30',
      status: 'valid',
      history: [],
    },
  ];
  test('a list may repeat what a dossier once said, but not end its certificate', async () => {
    expect(await read(FIRST, { own })).toMatchObject({ certificates: [], problems: [] });
    expect((await read({ 'b.csv': '证书编号,状态\nT202101,撤销' }, { own })).messages[0]).toMatch(/b.csv:2 .* XJ-1 /);
  });
});

describe('another station’s export of 0.3.0', () => {
  const url = 'https://station.example/certificates/0014/';
  const record = {
    number: '0014',
    status: 'cancelled',
    product: '旋耕机',
    model: '1GQN-200',
    coveredModels: [],
    producer: '示例农机',
    formerProducers: [],
    issuedOn: '2021-05-01',
    validUntil: '2026-04-30',
    ended: { date: '2025-06-01', article: 26, ground: '营业执照被吊销', words: '张三 13800000000' },
    url,
  };
  const json = (...certificates) => ({
    'register.json': JSON.stringify({ station: '示例站', asOf: '2025-12-01', certificates }, null, 1),
  });
  const facts = {
    number: '0014',
    status: 'cancelled',
    url,
    statusAsOf: '2025-12-01',
    ended: { date: '2025-06-01', item: null },
  };

  test('gives its issuer, link and day, but neither free text nor a guessed ground', async () => {
    const csv = `${HEADER},状态,撤销或注销日期,撤销或注销事由,网址,数据截至\n'0014,旋耕机,1GQN-200,示例农机,2026-04-30,已注销,2025-06-01,张三,${url},2025-12-01`;
    const { first } = await read(json(record));
    expect(first).toMatchObject({ ...facts, issuer: '示例站' });
    expect(JSON.stringify(first)).not.toMatch(/张三|吊销/);
    expect((await read({ 'register.csv': csv })).first).toMatchObject({ ...facts, issuer: 'station.example' });
  });

  test('only a web address becomes a link, and a bad field is an error at its line', async () => {
    expect((await read(json({ ...record, url: 'javascript:alert(1)' }))).first.url).toBe('');
    expect((await read(json({ ...record, validUntil: '2026-02-30' }))).problems).toEqual(['error 6 badField']);
  });

  test('one that has it valid after another list ended it disagrees', async () => {
    const files = {
      ...json({ ...record, status: 'valid', ended: null }),
      'b.csv': '证书编号,撤销日期\n0014,2025-06-01',
    };
    expect((await read(files)).problems).toEqual(['error 2 disagree']);
  });
});

describe('a list that cannot be read', () => {
  const ENDING = { '撤销名单.csv': '证书编号,撤销日期\nT202101,2025-03-01' };

  test.each([
    ['a damaged workbook', { '2021年第1批.xlsx': 'PK broken' }],
    ['a row with a slip', { '2021年第1批.csv': `${HEADER}\n${TILLER.replace('04-30', '14-30')}` }],
  ])('does not hold back an ending in another: %s', async (_, broken) => {
    const { first, problems } = await read({ ...broken, ...ENDING });
    expect([first.status, problems.some((each) => each.startsWith('error'))]).toEqual(['revoked', true]);
  });

  test('is the only excuse for the ending of a number that no list knows', async () => {
    expect(await read(ENDING)).toMatchObject({ certificates: [], problems: ['error 2 unknownNumber'] });
  });
});
