import { expect, test } from 'vitest';
import { Jobs } from '../../workflows/apps/desk/jobs.ts';
import { requests } from '../../workflows/apps/desk/requests.ts';
import { routesOf } from '../../workflows/apps/desk/routes.ts';
import { type SharedDesk, sharedRoutesOf } from '../../workflows/apps/desk/shared/routes.ts';
import { outputsOf } from '../../workflows/apps/desk/viewer.ts';
import { writeInto } from '../../workflows/base/disk/index.ts';
import { EVENT_NAMES } from '../../workflows/records/dossier/index.ts';
import { orchard } from '../support/dossiers.ts';
import { PASSWORD } from './client.ts';
import { PEOPLE } from './station.ts';
import { sharedDesk } from './support.ts';

const ALL = Object.keys(PEOPLE) as (keyof typeof PEOPLE)[];
const POSTS = 'intake tester reviewer approver';
const READERS = `${POSTS} administrator`;
const SIGNED_IN = `${READERS} auditor former`;

/** Who is let in, and to what. It is written from the requirements, and takes nothing from the desk's own tables. */
const TABLE: [who: string, requests: string][] = [
  [`nobody ended ${SIGNED_IN}`, 'GET session, POST sign-in, POST first-administrator'],
  [SIGNED_IN, 'POST password, POST pulse, POST sign-out'],
  [`${READERS} auditor`, 'GET heading, GET job, POST job, VIEW audit'],
  [
    READERS,
    `GET overview, GET station, GET outlines, GET dossier, GET version, GET sheet, GET events, GET photograph, GET workbook,
     GET history, GET effect, GET unsaved, GET renumbered, GET dossier-file, GET shelf, GET file, GET outline-texts,
     GET announcement, GET announcement-workbook, GET ledger, GET register, GET listing, GET listing-workbook, GET templates,
     GET template, GET record-sheets, GET drafts, POST draft, POST check, POST compare, POST check-outline,
     POST check-register, POST letter, VIEW site, VIEW preview, VIEW documents`,
  ],
  [POSTS, 'POST sheet, POST event'],
  ['intake tester', 'POST dossier, POST photograph, POST remove, POST renumber, POST outline'],
  ['intake tester administrator', 'POST unsaved'],
  ['tester', 'POST import, POST convert, POST set-aside'],
  ['approver administrator', 'POST file, POST remove-file'],
  ['approver', 'POST cancel, VIEW zip'],
  [
    'administrator',
    `POST station, POST register, GET accounts, POST account, POST account-kind,
     POST reset-password, POST disable-account, VIEW backup`,
  ],
];

const rowsOf = (table: typeof TABLE) =>
  table.flatMap(([who, names]) => names.split(/,\s*/).map((name) => [name, who.split(' ')] as const));

test('every route is tried as nobody, as each post and with an ended session', async () => {
  const shared = await sharedDesk(ALL, [orchard()]);
  const { places, desk } = shared;
  const outputs = Object.entries(outputsOf(places));
  const served = [
    ...routesOf(places, new Jobs('')).keys(),
    ...sharedRoutesOf({} as SharedDesk).keys(),
    ...outputs.map(([name]) => `VIEW ${name}`),
  ];
  const rows = rowsOf(TABLE);
  expect(rows.map(([name]) => name).sort()).toEqual(served.sort());

  for (const [, folder] of outputs) writeInto(folder, 'a.txt', 'private');
  const ended = await shared.signedIn('approver');
  const { cookie } = ended;
  await ended.post('sign-out');
  const clients = { ...shared, nobody: shared.browser(), ended };
  // Signing out ends the sessions that the other rows need.
  const inOrder = rows.toSorted(([a], [b]) => Number(a === 'POST sign-out') - Number(b === 'POST sign-out'));
  const [got, wanted]: string[][] = [[], []];
  for (const [name, allowed] of inOrder) {
    const [method, path] = name.split(' ') as [string, string];
    for (const who of [...ALL, 'nobody', 'ended'] as const) {
      ended.cookie = cookie;
      const client = clients[who];
      // A body that is not understood shows that the request got past the door, and changes nothing.
      const { status } = await (method === 'VIEW'
        ? client.send(`https://127.0.0.1:${desk.viewerPort}/${path}/a.txt`)
        : method === 'GET'
          ? client.ask(path, { key: shared.key })
          : client.post(path, { note: 1 }));
      got.push(`${name} as ${who}: ${[200, 400].includes(status) ? 'let in' : status}`);
      const refusal = who === 'nobody' || who === 'ended' ? 401 : 403;
      wanted.push(`${name} as ${who}: ${allowed.includes(who) ? 'let in' : refusal}`);
    }
  }
  expect(got).toEqual(wanted);
});

test('without a session there is only the page, the manual and the certificate', async () => {
  const { browser, key } = await sharedDesk([], [orchard()]);
  const paths = [
    '/',
    '/manual/guides/shared-desk',
    '/nongjian-desk.crt',
    '/view/site/',
    `/data/${key}/log.csv`,
    '/api/constructor',
  ];
  const answers = await Promise.all(paths.map((path) => browser().send(path)));
  expect(answers.map(({ status }) => status)).toEqual([200, 200, 200, 302, 404, 401]);
});

const JOBS: typeof TABLE = [
  [`${READERS} auditor`, 'audit'],
  [READERS, 'documents, preview'],
  ['administrator', 'backup'],
  ['approver', 'issue, publish, signed, ledger'],
];

test('each kind of job is refused to everyone else, and what issues asks for the password', async () => {
  const shared = await sharedDesk(ALL);
  const rows = rowsOf(JOBS);
  expect(rows.map(([kind]) => kind).sort()).toEqual(requests.task.options.map(({ shape }) => shape.kind.value).sort());
  const task = { key: 'a', unissued: [], confirmed: true, to: { kind: 'zip' }, files: [{ name: 'a', bytes: '' }] };
  for (const [kind, allowed] of rows) {
    for (const who of ALL.filter((each) => !allowed.includes(each)))
      expect((await shared[who].post('job', { ...task, kind })).status, `${kind} as ${who}`).toBe(403);
    if (allowed.length > 1 || allowed[0] !== 'approver') continue;
    for (const password of [undefined, 'not-the-one']) {
      const { status, body } = await shared.approver.post('job', { ...task, kind, password });
      expect([status, body.confirm]).toEqual([428, 'password']);
    }
  }
  expect(await shared.approver.get('job')).toBeNull();
});

const EVENTS: typeof TABLE = [
  ['intake tester', '申请, 补正, 材料审查, 创新性评价, 送达报告, 申请复验'],
  ['intake approver', '不予受理'],
  [
    'tester',
    '样机确定, 一致性检查, 安全性检查, 性能试验, 适用性评价, 可靠性评价, 启用备用样机, 综合判定, 监督检查, 整改',
  ],
  ['reviewer', '审核'],
  ['reviewer approver', '退回'],
  ['approver', '批准, 终止, 出具报告, 更正报告, 公布, 发证, 换证, 变更确认, 注册, 撤销, 注销, 恢复'],
];

test('each event is for its own posts', async () => {
  const shared = await sharedDesk(['intake', 'tester', 'reviewer', 'approver'], [orchard()]);
  const rows = rowsOf(EVENTS);
  expect(rows.map(([event]) => event).sort()).toEqual(EVENT_NAMES.toSorted());
  for (const [event, allowed] of rows)
    for (const who of ['intake', 'tester', 'reviewer', 'approver'] as const) {
      const { status } = await shared.log(shared[who], event, { version: 'older' });
      expect(status, `${event} as ${who}`).toBe(allowed.includes(who) ? 409 : 403);
    }
});

test('readings are a tester’s, and the application an intake officer’s too', async () => {
  const shared = await sharedDesk(['intake', 'tester', 'approver'], [orchard()]);
  const answers = async (table: string) => {
    const statuses = [];
    for (const client of [shared.intake, shared.tester, shared.approver]) {
      const { locked } = await client.get('sheet', { key: shared.key, table });
      statuses.push([(await client.post('sheet', await client.draft(shared.key, table))).status, locked !== null]);
    }
    return statuses;
  };
  const [saved, refused] = [
    [200, false],
    [403, true],
  ];
  expect(await answers('measurements')).toEqual([refused, saved, refused]);
  expect(await answers('application')).toEqual([saved, saved, refused]);
});

test('lists are an approver’s and outlines an administrator’s, and lists and the staff need the password', async () => {
  const { approver, administrator } = await sharedDesk(['approver', 'administrator']);
  const answers = (shelf: string, more = {}) =>
    Promise.all(
      [approver, administrator].map(
        async (each) => (await each.post('file', { shelf, name: 'a.csv', bytes: '', version: '', ...more })).status,
      ),
    );
  expect([await answers('lists'), await answers('lists', { password: PASSWORD }), await answers('outlines')]).toEqual([
    [428, 403],
    [200, 403],
    [403, 422],
  ]);
  const { version, rows } = await administrator.get('register', { table: 'staff' });
  const draft = { table: 'staff', version, rows: rows.map(({ cells }, from) => ({ from, cells })) };
  expect((await administrator.post('register', draft)).body.confirm).toBe('password');
});
