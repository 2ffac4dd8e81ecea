import { hash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { scratch } from '../history/repository.ts';
import { digestsIn, Station } from '../issued/station.ts';
import { orchard, type Records } from '../support/dossiers.ts';

// Two computers log, issue, restore old copies and publish to one folder. What that folder shows is read here without the
// product's own comparison, and may only ever grow.

const SEED = Number(process.env.SEED ?? 20260412);
const RUNS = Number(process.env.RUNS ?? 4);

interface Computer {
  station: Station;
  dossiers: Map<number, Records>;
}

const copyOf = ({ station, dossiers }: Computer): Computer => ({
  station: station.copy(),
  dossiers: new Map([...dossiers].map(([seed, records]) => [seed, records.copy()])),
});

function shownIn(site: string) {
  const text = (name: string) => (existsSync(join(site, name)) ? readFileSync(join(site, name), 'utf8') : '');
  const { certificates } = JSON.parse(text('register.json') || '{"certificates":[]}');
  const events = certificates.flatMap(({ number, events: history }) =>
    history.filter(({ event }) => event !== '换证').map(({ date, event }) => `${number} ${date} ${event}`),
  );
  return { certificates, events, files: digestsIn(site, /-\d+\.pdf$/), ledger: text('ledger.jsonl') };
}

function expectForwards(before: ReturnType<typeof shownIn>, after: ReturnType<typeof shownIn>) {
  expect(after.events).toEqual(expect.arrayContaining(before.events));
  expect(after.files).toMatchObject(before.files);
  expect(after.ledger.slice(0, before.ledger.length)).toBe(before.ledger);
  for (const { status, events: history } of after.certificates) {
    const last = history.findLast(({ event }) => /撤销|注销|恢复/.test(event))?.event;
    if (last && last !== '恢复') expect(status).toBe(last === '撤销' ? 'revoked' : 'cancelled');
  }
  const lines = after.ledger.split('\n').filter(Boolean);
  for (const [index, { previous, path, sha256 }] of lines.map((line) => JSON.parse(line)).entries()) {
    expect(previous).toBe(index === 0 ? '0'.repeat(64) : hash('sha256', lines[index - 1]));
    if (path) expect(after.files[path]).toBe(sha256);
  }
}

/** Logs the next thing that can happen to a dossier. The two computers may log different things. */
function log({ station, dossiers }: Computer, seed: number, wish: '撤销' | '注销' | '更正报告') {
  const known = dossiers.get(seed);
  const isEnded = /撤销|注销/.test(known?.rows('log').at(-1)?.['事件'] ?? '');
  const notes = { 撤销: '第25条第4项', 注销: '第26条第1项', 更正报告: '誊抄有误', 恢复: '行政复议' };
  const event = isEnded ? '恢复' : wish;
  const records = known?.log(event, { note: notes[event] }) ?? orchard({ seed });
  dossiers.set(seed, records);
  station.save(records);
}

const step = fc.record({
  on: fc.integer({ min: 0, max: 1 }),
  seed: fc.integer({ min: 1, max: 3 }),
  does: fc.constantFrom(
    ...([
      '撤销',
      '撤销',
      '注销',
      '更正报告',
      'issue',
      'issue',
      'backup',
      'restore',
      'publish',
      'publish',
      'publish',
    ] as const),
  ),
  issuedOnly: fc.boolean(),
});

test(
  'whatever two computers do, the destination never goes backwards, and taking back always lets one go on',
  async () => {
    const seen = { published: 0, refused: 0 };
    const first: Computer = { station: new Station().public(), dossiers: new Map() };
    log(first, 1, '撤销');
    await first.station.run('issue');

    for (const steps of fc.sample(fc.array(step, { minLength: 20, maxLength: 20 }), { seed: SEED, numRuns: RUNS })) {
      const site = join(scratch(), 'www');
      const [computers, backups] = [0, 1].map(() => [copyOf(first), copyOf(first)]);
      const story: string[] = [];
      for (const { on, seed, does, issuedOnly } of steps) {
        story.push(`${on} ${does} ${does === 'publish' ? issuedOnly : seed}`);
        const computer = computers[on];
        const { station } = computer;
        if (does === 'issue') await station.run('issue');
        else if (does === 'backup') backups[on] = copyOf(computer);
        else if (does === 'restore') computers[on] = copyOf(backups[on]);
        else if (does !== 'publish') log(computer, seed, does);
        else {
          const [before, files] = [shownIn(site), digestsIn(site)];
          const publish = async () => {
            await station.build('--keep-going', ...(issuedOnly ? ['--issued-only'] : []));
            return station.send(site);
          };
          if ((await publish()).status !== 0) {
            seen.refused += 1;
            expect(digestsIn(site), story.join('\n')).toEqual(files);
            const taken = await station.run('issue', '--from', site, '--only');
            const { status, output } = await publish();
            expect(status, [...story, taken.output, output].join('\n')).toBe(0);
          }
          seen.published += 1;
          expectForwards(before, shownIn(site));
        }
      }
    }
    expect(seen.refused).toBeGreaterThan(2);
    expect(seen.published).toBeGreaterThan(seen.refused);
  },
  RUNS * 120_000,
);
