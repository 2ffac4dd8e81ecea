import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { runSharedDesk } from '../desk/command.ts';
import { Client } from '../shared/client.ts';
import { openAccounts } from '../shared/station.ts';
import { writeRegister } from '../support/register.ts';
import type { Row } from './measure.ts';

const [PEOPLE, DOSSIERS, KILLS] = [20, 300, 2];
const [ALONE_MS, TOGETHER_MS] = [45_000, 180_000];
/** A person saves this often on average, which is far more often than anyone does for long. */
const BETWEEN_SAVES_MS = 15_000;
/** A page polls this often. */
const POLL_MS = 2500;
/** One edit in this many goes to one of a few dossiers that everybody shares. */
const [CROWDED_EVERY, CROWDED] = [4, 3];

/** A seeded generator, so that each run makes the same choices. */
function randomFrom(seed: number) {
  let state = seed * 2654435761;
  return () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32;
}

interface Save {
  by: string;
  key: string;
  mark: string;
  ms: number;
}

/** Does as a person's page would: it opens a table, polls, checks what is typed, saves, and reads the dossier again. */
async function work(
  client: Client,
  by: string,
  keys: string[],
  { seed, until, pauseMs }: { seed: number; until: number; pauseMs: number },
) {
  const [random, saves, table] = [randomFrom(seed), [] as Save[], 'log'];
  let key = keys[0]!;
  const poll = () => [
    client.post('pulse', { tab: by, key, isActive: true }),
    client.ask('version', { key }),
    client.ask('sheet', { key, table }),
  ];
  // People do not open their pages at the same moment.
  await setTimeout(POLL_MS * random());
  const polling = setInterval(() => void Promise.allSettled(poll()), POLL_MS);
  for (let turn = 0; Date.now() < until; turn += 1) {
    key = keys[Math.floor(random() * (turn % CROWDED_EVERY === 0 ? CROWDED : keys.length))]!;
    const mark = `备注${seed}号第${turn}次`;
    const edited = async () => {
      const draft = await client.draft(key, table);
      draft.rows[1]!.cells[3] = `${draft.rows[1]!.cells[3] ?? ''} ${mark}`.trim();
      return { ...draft, note: mark };
    };
    try {
      await client.ask('dossier', { key });
      let draft = await edited();
      await setTimeout(2 * pauseMs * random());
      await client.post('check', draft);
      const start = performance.now();
      let answer = await client.post('sheet', draft);
      // The page merges a colleague's save and sends its own again, and the person waits for all of that.
      while (answer.status === 409) answer = await client.post('sheet', (draft = await edited()));
      if (answer.status !== 200 || answer.body.warning) throw new Error(`A save failed: ${answer.bytes}`);
      saves.push({ by, key, mark, ms: performance.now() - start });
      await Promise.all([client.ask('dossier', { key }), client.ask('sheet', { key, table }), client.ask('heading')]);
    } catch (error) {
      // Only a desk that is down may fail a request.
      if (!/^E(?:CONN|PIPE)/.test((error as NodeJS.ErrnoException).code ?? '')) throw error;
      await setTimeout(POLL_MS);
    }
  }
  clearInterval(polling);
  return saves;
}

function percentile(saves: Save[], share: number) {
  return saves.map(({ ms }) => ms).sort((a, b) => a - b)[Math.ceil(share * saves.length) - 1]!;
}

async function rowsFor(root: string, hasGit: boolean): Promise<Row[]> {
  const [dir, secrets] = [join(root, 'station'), join(root, 'accounts')];
  const names = Array.from({ length: PEOPLE }, (_, at) => `试验员${at + 1}`);
  writeRegister(join(dir, 'data'), { count: DOSSIERS, scope: 'all' });
  writeFileSync(
    join(dir, 'data', 'staff.csv'),
    ['姓名,岗位,起', ...names.map((name) => `${name},检测,2020-01-01`)].join('\n'),
  );
  const settings = ['user.name=bench', 'user.email=bench@example.org', 'commit.gpgSign=false', 'gc.auto=0'];
  const git = (...command: string[]) =>
    execFileSync('git', [...settings.flatMap((each) => ['-c', each]), ...command], {
      cwd: dir,
      encoding: 'utf8',
      stdio: 'pipe',
    });
  for (const command of [['init'], ['add', 'data'], ['commit', '-qm', 'Add the records'], ['repack', '-adq']])
    git(...command);
  await openAccounts(secrets, names);

  let desk = await runSharedDesk(dir, secrets, hasGit);
  const clients = names.map(() => new Client(desk.url, secrets));
  let alone: Save[], together: Save[];
  try {
    for (const [at, client] of clients.entries()) await client.signIn(names[at]!);
    const keys = (await clients[0]!.get('overview')).dossiers.map(({ key }) => key);
    alone = await work(clients[0]!, names[0]!, keys, { seed: 0, until: Date.now() + ALONE_MS, pauseMs: 500 });
    const until = Date.now() + TOGETHER_MS;
    const killing = async () => {
      for (let kill = 0; kill < KILLS; kill += 1) {
        await setTimeout(TOGETHER_MS / (KILLS + 1.5));
        // The kill comes while a save is under way, which is when it could do harm.
        const draft = await clients[0]!.draft(keys.at(-1), 'log');
        draft.rows[2]!.cells[3] = `中断${kill}`;
        const cutShort = clients[0]!.post('sheet', draft).catch(() => null);
        await setTimeout(percentile(alone, 0.5) * (0.5 + 0.3 * kill));
        await Promise.all([desk.stop('SIGKILL'), cutShort]);
        desk = await runSharedDesk(dir, secrets, hasGit);
        for (const client of clients) client.origin = desk.url;
      }
      return [];
    };
    const working = clients.map((client, at) =>
      work(client, names[at]!, keys, { seed: at + 1, until, pauseMs: BETWEEN_SAVES_MS }),
    );
    together = (await Promise.all([...working, killing()])).flat();
  } finally {
    await desk.stop();
  }

  const commits = git('log', '--format=%an %s').split('\n');
  const lost = [...alone, ...together].filter(({ by, key, mark }) => {
    const isKept = [
      readFileSync(join(dir, 'data', key, 'log.csv'), 'utf8'),
      git('show', `HEAD:data/${key}/log.csv`),
    ].every((text) => text.includes(mark));
    return !isKept || !commits.some((line) => line.startsWith(`${by} `) && line.endsWith(mark));
  });
  git('fsck', '--strict');
  const [many, one] = [together, alone].map((saves) => percentile(saves, 0.95)) as [number, number];
  const way = `${hasGit ? 'with' : 'without'} git`;
  return [
    {
      ...{ what: `95th percentile of a save, ${PEOPLE} people, ${way}`, beside: 'One person', target: '≤ 3×' },
      ...{ ours: `${many.toFixed(0)} ms`, theirs: `${one.toFixed(0)} ms`, result: `${(many / one).toFixed(1)}×` },
      met: many <= 3 * one,
      note: `Medians ${way}: ${percentile(together, 0.5).toFixed(0)} ms of ${together.length} saves, and ${percentile(alone, 0.5).toFixed(0)} ms of ${alone.length} alone.`,
    },
    {
      ...{ what: `Acknowledged saves lost over ${KILLS} kills, ${way}`, beside: '', theirs: '', target: 'None' },
      ...{
        ours: `${lost.length} of ${alone.length + together.length}`,
        result: String(lost.length),
        met: lost.length === 0,
      },
    },
  ];
}

/** A history that `git fsck` finds fault with fails the run. */
export async function sharedDeskRows(root: string): Promise<Row[]> {
  return [...(await rowsFor(join(root, 'git'), true)), ...(await rowsFor(join(root, 'embedded'), false))];
}
