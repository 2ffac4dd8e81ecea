import { mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism, cpus, loadavg, tmpdir, totalmem } from 'node:os';
import { join } from 'node:path';
import { Command, InvalidArgumentError, Option } from 'commander';
import { deskRows } from './desk.ts';
import { installRows } from './install.ts';
import { listRows } from './lists.ts';
import type { Row } from './measure.ts';
import { BenchRegister, loggerRows } from './register.ts';
import { pdfRows, searchRows } from './rows.ts';
import { sharedDeskRows } from './shared-desk.ts';

const ROWS = [
  'pdf',
  'check',
  'cold',
  'change',
  'edit',
  'cold-issued',
  'revoke',
  'next-day',
  'logger',
  'install',
  'search',
  'lists',
  'desk',
  'shared-desk',
] as const;

function count(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError('It must be a whole number above zero.');
  return Number(text);
}

const options = new Command('npm run bench --')
  .description('Measures nongjian beside its peers, and prints a Markdown table. A missed target gives status 1.')
  .addOption(new Option('--rows <name...>', 'what to measure').choices(ROWS).default(ROWS))
  .option(
    '--size <n>',
    'dossiers; the search has ten times as many certificates, and the list five times',
    count,
    10_000,
  )
  .option('--runs <n>', 'runs of each command, of which the median counts', count, 1)
  .option('--dir <folder>', 'where to put the scratch folder', tmpdir())
  .option('--against <bin.js>', 'the installed command of an earlier version, to compare check and cold with')
  .parse()
  .opts<{ rows: (typeof ROWS)[number][]; size: number; runs: number; dir: string; against?: string }>();

const { size, runs } = options;
const scratch = mkdtempSync(join(options.dir, 'nongjian-bench-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));
process.on('SIGINT', () => process.exit(130));

let full: BenchRegister | undefined;
const register = () => (full ??= new BenchRegister(join(scratch, 'full'), size, runs, options.against));
const MEASURE: Record<(typeof ROWS)[number], () => Row[] | Promise<Row[]>> = {
  pdf: () => pdfRows(size),
  check: () => register().check(),
  cold: () => register().cold(),
  edit: () => register().edit(),
  'cold-issued': () => register().coldIssued(),
  revoke: () => register().revoke(),
  logger: () => loggerRows(join(scratch, 'logger'), runs),
  'next-day': () => register().nextDay(),
  change: () => register().change(),
  install: () => installRows(join(scratch, 'install')),
  search: () => searchRows(10 * size, join(scratch, 'search')),
  desk: () => deskRows(join(scratch, 'desk')),
  'shared-desk': () => sharedDeskRows(join(scratch, 'shared-desk')),
  lists: () => listRows(5 * size, join(scratch, 'lists')),
};

const memory = `${(totalmem() / 2 ** 30).toFixed(0)} GiB`;
console.log(
  `${availableParallelism()} × ${cpus()[0]?.model}, ${memory}, ${process.platform}, Node ${process.versions.node}`,
);
console.log(`Load before the run: ${loadavg()[0]?.toFixed(1)}\n`);
console.log('| What | Ours | Beside | Theirs | Result | Target | Met |\n|---|---|---|---|---|---|---|');
const notes: string[] = [];
for (const name of ROWS.filter((name) => options.rows.includes(name))) {
  for (const { what, ours, beside, theirs, result, target, met, note } of await MEASURE[name]()) {
    console.log(`| ${[what, ours, beside, theirs, result, target, met ? 'yes' : '**no**'].join(' | ')} |`);
    if (note) notes.push(note);
    if (!met) process.exitCode = 1;
  }
}
for (const note of notes) console.log(`\n${note}`);
