import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readDossierFolder } from '../../workflows/index.ts';
import { appraiseWithTrail } from '../../workflows/judge/appraisal/trace.ts';
import { loadLibrary } from '../../workflows/records/outline/library.ts';
import { readOutlineFile } from '../../workflows/station/files/outlines.ts';
import { nongjian } from '../history/command.ts';
import { scratch } from '../history/repository.ts';
import { digestsIn, Station } from '../issued/station.ts';
import { runClient } from './client-0.4.0.ts';

// Everything in 0.4.0/ was written by nongjian 0.4.0, or is the data that it read. Its three dossiers have void rows, an
// outside report, a survey, faults and a covered model. One was corrected and revoked, and one was reissued.
const OLD = join(import.meta.dirname, '0.4.0');
const IDS = readdirSync(join(OLD, 'data/appraisals/2025'));
const oldJson = (path: string) => JSON.parse(readFileSync(join(OLD, path), 'utf8'));

function upgraded() {
  const root = scratch();
  cpSync(OLD, root, { recursive: true });
  return Object.assign(new Station(root), { today: '2026-06-01' });
}

async function checked({ data, today }: Station) {
  const { output } = await nongjian('check', '--json', '--as-of', today, data);
  // The words of a message may change, and its code may not.
  return JSON.parse(output.slice(output.search(/^\[$/m)), (name, value) => (name === 'message' ? undefined : value));
}

test('a library client written for 0.4.0 gets the answers that it got then', async () => {
  expect(JSON.parse(JSON.stringify(await runClient(OLD)))).toEqual(oldJson('client.json'));
});

test('a register that 0.4.0 issued gives the same answers and exports, and every document verifies', async () => {
  const station = upgraded();
  const files = digestsIn(station.data);
  expect(oldJson('check.json')).toMatchObject(await checked(station));
  expect(await station.run('issue')).toMatchObject({ status: 0 });
  expect(digestsIn(station.data)).toEqual({ ...files, 'issued/ledger.jsonl': expect.any(String) });
  expect(await station.build()).toMatchObject({ status: 0 });
  expect(station.published('register.json').toString()).toBe(readFileSync(join(OLD, 'register.json'), 'utf8'));

  const pdfs = Object.keys(files).filter((path) => path.endsWith('.pdf'));
  expect(pdfs).toHaveLength(8);
  const statuses = [];
  for (const path of pdfs.sort()) {
    expect(Object.values(digestsIn(station.site, /\.pdf$/))).toContain(files[path]);
    statuses.push((await station.run('verify', join(station.data, path))).status);
  }
  // The revoked certificate, the corrected report and the reissued certificate no longer stand.
  expect(statuses).toEqual([1, 1, 0, 0, 0, 1, 0, 0]);
});

test('its rows are not taken for edited when every table has to be compared row by row', async () => {
  const station = upgraded();
  for (const id of IDS) {
    const dir = join(station.data, 'appraisals/2025', id);
    for (const name of readdirSync(dir)) {
      const lines = readFileSync(join(dir, name), 'utf8').trimEnd().split(/\r?\n/);
      // A further column changes a table's own digest, and the log's rows are compared once a name is spelled otherwise.
      const saved = lines.map((line, index) => (index === 0 ? `备注,${line.replace(/^\ufeff/, '')}` : `,${line}`));
      if (name === 'log.csv') saved[1] = saved[1]!.replace(/(申请,.)/, '$1 ');
      writeFileSync(join(dir, name), saved.join('\n'));
    }
  }
  const problems = (await checked(station)).flatMap((dossier) => dossier.problems);
  expect(problems.filter(({ severity }) => severity === 'error')).toEqual([]);
});

test.each(IDS.filter((id) => id.startsWith('ZX')))(
  'the digest printed on the report of %s is made again',
  async (id) => {
    const { digest, date, outlineDigest } = oldJson(`data/issued/documents/${id}/report-1/record.json`);
    // The digest covers the outline's text, so it is made from the copy that was kept with the report.
    const { library } = loadLibrary([readOutlineFile(join(OLD, 'data/issued/outlines', `${outlineDigest}.md`))]);
    const dossier = await readDossierFolder(join(OLD, 'data/appraisals/2025', id), library);
    expect(appraiseWithTrail(dossier, date).trail.reportDigest).toBe(digest);
  },
);

test('so is the digest printed on a correction', async () => {
  const station = upgraded();
  const id = IDS.find((each) => each.startsWith('TG'))!;
  const { digest } = station.record({ id }, 'report-2');
  rmSync(join(station.data, 'issued/documents', id, 'report-2'), { recursive: true });
  expect(await station.run('issue')).toMatchObject({ status: 0 });
  expect(station.record({ id }, 'report-2').digest).toBe(digest);
});

test('items and instrument numbers that it passed over do not count as edits of its reports', async () => {
  const station = upgraded();
  const edit = (name: string, change: (lines: string[]) => string[]) => {
    const file = join(station.data, 'appraisals/2025', IDS[0]!, name);
    writeFileSync(file, change(readFileSync(file, 'utf8').trimEnd().split(/\r?\n/)).join('\n'));
  };
  edit('application.csv', (lines) => [...lines, '试验地点,示例试验场', '项目负责人,钱试验']);
  edit('instruments.csv', (lines) => lines.map((line, at) => `${line},${at ? `Y${at}` : '仪器编号'}`));
  expect((await station.check({ id: IDS[0]! })).errors).toEqual([]);
  edit('application.csv', (lines) => [...lines, '商标,示例']);
  expect((await station.check({ id: IDS[0]! })).errors).toHaveLength(1);
});
