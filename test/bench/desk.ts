import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { runDesk } from '../desk/command.ts';
import { variedDossier, writeRegister } from '../support/register.ts';
import type { Row } from './measure.ts';

const [FEW, MANY] = [30, 3000];
const EDITS = 15;

/** A desk on a committed register, and one edit of a reading as its page would make it. */
async function deskOn(dir: string, count: number, hasGit: boolean) {
  writeRegister(join(dir, 'data'), { count, scope: 'all' });
  const settings = ['user.name=bench', 'user.email=bench@example.org', 'commit.gpgSign=false', 'gc.auto=0'];
  for (const command of [['init'], ['add', 'data'], ['commit', '-qm', 'Add the records'], ['repack', '-adq']])
    execFileSync('git', [...settings.flatMap((each) => ['-c', each]), ...command], { cwd: dir, stdio: 'pipe' });
  const desk = await runDesk(dir, hasGit);
  const { origin, searchParams } = new URL(desk.url);
  const headers = { authorization: `Bearer ${searchParams.get('token')}` };
  const call = async (path: string, body?: object) => {
    const answer = await fetch(`${origin}/api/${path}`, {
      headers,
      ...(body && { method: 'POST', body: JSON.stringify(body) }),
    });
    if (!answer.ok) throw new Error(`${path}: ${await answer.text()}`);
    return answer.json();
  };
  const { key } = (await call('overview')).dossiers.find(({ id }) => id === variedDossier(0).id);
  const sheetPath = `sheet?${new URLSearchParams({ key, table: 'measurements' })}`;

  const edit = async (text: string) => {
    const { version, rows, keys } = await call(sheetPath);
    const requestWith = (reading: string) => ({
      ...{ key, version, table: 'measurements', by: '钱试验', confirmed: true },
      rows: rows.map(({ cells }, from) => ({
        from,
        cells: from === 1 ? cells.with(keys.indexOf('1'), reading) : cells,
      })),
    });
    const start = performance.now();
    const { problems } = await call('check', requestWith('2.O'));
    const checked = performance.now();
    const { warning } = await call('sheet', requestWith(text));
    const saved = performance.now();
    await Promise.all([call(sheetPath), call(`dossier?${new URLSearchParams({ key })}`), call('heading')]);
    if (warning || !problems.some(({ message }) => message.includes('2.O')))
      throw new Error(warning ?? 'No problem was found');
    return [checked - start, saved - checked, performance.now() - saved];
  };
  return { edit, stop: desk.stop };
}

/** The two desks take turns, and the median of each counts. */
export async function deskRows(root: string): Promise<Row[]> {
  const rows: Row[] = [];
  for (const hasGit of [true, false]) {
    const desks = [
      await deskOn(join(root, `${hasGit}-many`), MANY, hasGit),
      await deskOn(join(root, `${hasGit}-few`), FEW, hasGit),
    ];
    const times: number[][][] = [[], []];
    try {
      for (let round = 0; round < EDITS; round += 1)
        for (const [side, desk] of desks.entries()) times[side]!.push(await desk.edit(`${round + 1}.5`));
    } finally {
      await Promise.all(desks.map((desk) => desk.stop()));
    }
    for (const [at, what] of ['A problem at its cell', 'A save', 'The page read again after it'].entries()) {
      const [many, few] = times.map((side) => side.map((each) => each[at]!).sort((a, b) => a - b)[EDITS >> 1]!) as [
        number,
        number,
      ];
      rows.push({
        ...{ what: `${what}, ${MANY} dossiers, ${hasGit ? 'with' : 'without'} git`, beside: `${FEW} dossiers` },
        ...{ ours: `${many.toFixed(0)} ms`, theirs: `${few.toFixed(0)} ms`, result: `${(many / few).toFixed(2)}×` },
        ...{ target: at < 2 ? '≤ 2×' : '', met: at === 2 || many <= 2 * few },
      });
    }
  }
  return rows;
}
