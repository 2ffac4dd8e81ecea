import { expect, test } from 'vitest';
import { announcementOf, announcementSheets } from '../../workflows/station/lists/announcement.ts';
import { textWorkbook } from '../../workflows/station/lists/files.ts';
import { readLists } from '../../workflows/station/lists/read.ts';
import { record, registerOf } from './support.ts';

const step = (date, event, more = {}) => ({
  date,
  event,
  producer: '示例甲厂',
  model: '4LZ-7',
  validUntil: '2025-12-31',
  ...more,
});
const renamed = { producer: '示例乙公司', model: '4LZ-7(G4)' };
const LIFE = [
  step('2021-01-01', '发证'),
  step('2023-03-01', '换证', renamed),
  step('2025-10-01', '注册', { ...renamed, validUntil: '2030-12-31' }),
  step('2026-01-05', '撤销', { ...renamed, validUntil: '2030-12-31' }),
];
const register = registerOf([
  record('0014', '4LZ-7(G4)', {
    ...renamed,
    issuedOn: '2021-01-01',
    status: 'revoked',
    ended: { date: '2026-01-05', article: 25, item: 4 },
    events: LIFE,
  }),
  record('2025-3-14', '=1S', {
    issuedOn: '2025-10-02',
    validUntil: '2028-10-01',
    events: [step('2025-10-02', '发证', { model: '=1S', validUntil: '2028-10-01' })],
  }),
  record('T3', '1S-250', { issuedOn: '', lists: ['a.csv'], events: [] }),
]);

async function readBack(...spans) {
  const files = spans.map(async ([from, to]) => ({
    name: `${from}.xlsx`,
    bytes: await textWorkbook(announcementSheets(announcementOf(register, from, to), register)),
  }));
  return readLists(await Promise.all(files), { asOf: '2026-01-15', sample: true });
}

test('a span includes both of its ends, and stops at the register’s day', () => {
  const { parts, undated } = announcementOf(register, '2023-03-01', '2025-10-01');
  expect(parts.map(({ event, notices }) => `${event} ${notices.length}`)).toEqual([
    '发证 0',
    '换证 1',
    '注册 1',
    '撤销 0',
    '注销 0',
  ]);
  expect(undated).toBe(1);
  expect(announcementOf(register, '2026-01-01', '2026-12-31').to).toBe('2026-01-15');
});

test.each([
  ['one workbook', [['2021-01-01', '2026-01-15']]],
  ['a workbook a year', [2026, 2025, 2024, 2023, 2022, 2021].map((year) => [`${year}-01-01`, `${year}-12-31`])],
])('a whole life reads back from %s', async (_, spans) => {
  expect(await readBack(...spans)).toMatchObject({
    problems: [],
    certificates: [
      {
        ...renamed,
        number: '0014',
        formerProducers: ['示例甲厂'],
        formerModels: ['4LZ-7'],
        issuedOn: '2021-01-01',
        validUntil: '2030-12-31',
        status: 'revoked',
        ended: { date: '2026-01-05', item: 4 },
        history: LIFE,
        issuer: '示例站',
        url: 'https://station.example/certificates/0014/',
        statusAsOf: '2026-01-15',
      },
      { number: '2025-3-14', model: '=1S', status: 'valid' },
    ],
  });
});

test('an announcement of an ending alone is a whole certificate', async () => {
  expect(await readBack(['2026-01-01', '2026-01-15'])).toMatchObject({
    problems: [],
    certificates: [{ ...renamed, status: 'revoked' }],
  });
});
