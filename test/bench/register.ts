import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { shift, today } from '../../workflows/base/calendar/day.ts';
import { listFiles } from '../../workflows/base/disk/tree.ts';
import { orchard, type Records } from '../support/dossiers.ts';
import { variedDossier, writeDossier, writeRegister } from '../support/register.ts';
import { MAIN, measure, type Measured, medians, type Row, sizeRow, timeOf } from './measure.ts';
import { buildTrivialPages } from './peers/astro.ts';

/** A seeded register in a git repository of its own, as a station keeps it, and the measurements made on it. */
export class BenchRegister {
  readonly #root: string;
  readonly #size: number;
  readonly #runs: number;
  readonly #earlier: string | undefined;
  /** The desk takes no other day than today. */
  #day = today();
  #isIssued = false;
  #edited = -1;

  /** `earlier` is the installed command of another version, which the first check and the cold build are compared with. */
  constructor(root: string, size: number, runs: number, earlier?: string) {
    this.#earlier = earlier;
    [this.#root, this.#size, this.#runs] = [root, size, runs];
    writeRegister(join(root, 'data'), { count: size, scope: 'all' });
    this.#git('init');
    this.#commit();
  }

  #git(...command: string[]): void {
    const settings = [
      'user.name=bench',
      'user.email=bench@example.org',
      'commit.gpgSign=false',
      'gc.auto=0',
      'core.compression=0',
    ];
    execFileSync('git', [...settings.flatMap((setting) => ['-c', setting]), ...command], {
      cwd: this.#root,
      stdio: 'pipe',
    });
  }

  #commit(): void {
    this.#git('add', 'data');
    this.#git('commit', '--quiet', '--message', 'Add the records');
  }

  #run(command: string[], main = MAIN): Measured {
    return measure([main, ...command, '--as-of', this.#day, '--lang', 'en'], this.#root);
  }

  #forget(...folders: string[]): void {
    for (const folder of folders) rmSync(join(this.#root, folder), { recursive: true, force: true });
  }

  #csvParse(): Measured {
    return measure([join(import.meta.dirname, 'peers', 'csv-parse.ts'), 'data'], this.#root);
  }

  #issueUnlessIssued(): void {
    if (this.#isIssued) return;
    this.#run(['issue']);
    this.#commit();
    this.#isIssued = true;
  }

  /** Gives the certified dossiers in turn, so that each edit meets one that has not been edited. */
  #nextCertified(): Records {
    while (variedDossier(++this.#edited).rows('log').at(-1)?.['事件'] !== '发证');
    return variedDossier(this.#edited);
  }

  #build(main = MAIN): Measured & { unchanged: number } {
    const measured = this.#run(['build'], main);
    const [, published, unchanged] = /Published: (\d+)\. Unchanged: (\d+)\./.exec(measured.stdout) ?? [];
    if (Number(published) !== this.#size) throw new Error(`The build left dossiers out: ${measured.stdout}`);
    return { ...measured, unchanged: Number(unchanged) };
  }

  /** Measures `ours` in turns with bare Astro, which builds a trivial page for each dossier. */
  #besideAstro(what: string, limit: number | null, ours: () => Measured): { row: Row; measured: Measured } {
    const astro = () => buildTrivialPages(join(this.#root, 'astro'), this.#size);
    const [measured, theirs] = medians(this.#runs, ours, astro);
    return { row: atMost(what, `Astro, ${this.#size} trivial pages`, measured, theirs, limit), measured };
  }

  #buildUnlessBuilt(): void {
    if (!existsSync(join(this.#root, 'public'))) this.#build();
  }

  #exported(): string {
    return readFileSync(join(this.#root, 'public', 'register.json'), 'utf8');
  }

  /** A first check has no cache to start from. */
  check(): Row[] {
    const first = (main: string) => () => (this.#forget('.nongjian'), this.#run(['check', '--json', 'data'], main));
    const sides = [MAIN, ...(this.#earlier ? [this.#earlier] : [])].map(first);
    const [theirs, ours, earlier] = medians(this.#runs, () => this.#csvParse(), ...sides);
    if (JSON.parse(ours!.stdout).length !== this.#size) throw new Error('check left dossiers out');
    const what = `A first check, ${this.#size} dossiers`;
    return [
      atMost(what, 'csv-parse alone', ours!, theirs, null),
      ...(earlier ? [atMost(what, 'The earlier version', ours!, earlier, 1)] : []),
    ];
  }

  /** After one edit to a register whose documents are issued, the cache has every other dossier. */
  edit(): Row[] {
    this.#issueUnlessIssued();
    this.#run(['status']);
    const afterEdit = (ask: () => Measured) => () => {
      const records = this.#nextCertified();
      writeDossier(join(this.#root, 'data'), records.set('log', '送达报告', { 内容: '邮寄' }));
      return ask();
    };
    const [theirs, ...ours] = medians(
      this.#runs,
      () => this.#csvParse(),
      afterEdit(() => this.#run(['check', 'data'])),
      afterEdit(() => this.#run(['status'])),
      afterEdit(() => measure([join(import.meta.dirname, 'desk-list.ts'), MAIN, String(this.#size)], this.#root)),
    );
    return ['check', 'status', 'The desk’s first list'].map((what, index) =>
      atMost(`${what} after one edit`, 'csv-parse alone', ours[index]!, theirs, 1),
    );
  }

  /** A revocation is logged, and then issued, built and published to a folder that has the site of before. */
  revoke(): Row[] {
    this.#issueUnlessIssued();
    const publish = () => measure([MAIN, 'publish', '--folder', 'www', '--internal', '--allow-older'], this.#root);
    this.#build();
    publish();
    let parts = '';
    const { row } = this.#besideAstro('From a logged 撤销 to a published folder', 3, () => {
      const records = this.#nextCertified().log('撤销', { date: this.#day, note: '第25条第4项' });
      writeDossier(join(this.#root, 'data'), records);
      const steps = [this.#run(['issue']), this.#build(), publish()];
      const published = join(this.#root, 'www/certificates', records.get('log', '发证', '内容'), 'certificate.json');
      if (JSON.parse(readFileSync(published, 'utf8')).status !== 'revoked')
        throw new Error('The ending did not reach the folder');
      parts = steps.map(({ seconds }) => `${seconds.toFixed(1)} s`).join(', ');
      const sum = (key: 'seconds' | 'cpuSeconds') => steps.reduce((total, step) => total + step[key], 0);
      return { ...steps[1]!, seconds: sum('seconds'), cpuSeconds: sum('cpuSeconds') };
    });
    this.#forget('www');
    return [{ ...row, note: `In the last run issue, build and publish took ${parts}.` }];
  }

  /** A cold build has no site and no cache to start from. */
  #coldBuild(main = MAIN): Measured {
    this.#forget('public', '.nongjian');
    return this.#build(main);
  }

  /** It comes before any row that issues the documents, so every PDF is drawn. */
  cold(): Row[] {
    const what = 'A cold build that draws every PDF';
    const earlier = this.#earlier ? medians(this.#runs, () => this.#coldBuild(this.#earlier))[0] : null;
    const { row, measured } = this.#besideAstro(what, null, () => this.#coldBuild());
    const beside = earlier ? [atMost(what, 'The earlier version', measured, earlier, 1)] : [];
    return [row, ...beside, sizeRow('Its peak memory', measured.peakBytes, 1500)];
  }

  coldIssued(): Row[] {
    this.#issueUnlessIssued();
    const { row, measured } = this.#besideAstro('A cold build of issued documents', 12, () => this.#coldBuild());
    const files = listFiles(join(this.#root, 'public'));
    const count = (extension: string) => files.filter((path) => path.endsWith(extension)).length;
    const note = `The site has ${files.length} files, with ${count('.html')} pages and ${count('.pdf')} PDFs.`;
    return [{ ...row, note }, sizeRow('Its peak memory', measured.peakBytes, 1500)];
  }

  /** The data stays as it is, but some deadlines and certificates run out on any day. */
  nextDay(): Row[] {
    this.#issueUnlessIssued();
    this.#build();
    const judged: number[] = [];
    const { row, measured } = this.#besideAstro('The next day’s build', 2, () => {
      this.#day = shift(this.#day, { days: 1 });
      const measured = this.#build();
      if (JSON.parse(this.#exported()).asOf !== this.#day) throw new Error('The date did not reach the site');
      judged.push(this.#size - measured.unchanged);
      return measured;
    });
    return [
      { ...row, note: `Dossiers judged again on each next day: ${judged.join(', ')}.` },
      sizeRow('Its peak memory', measured.peakBytes, 1500),
    ];
  }

  /** A certified dossier gets another producer, which changes its documents, the lists and the search index. */
  change(): Row[] {
    this.#buildUnlessBuilt();
    const records = this.#nextCertified();
    let changes = 0;
    const { row } = this.#besideAstro('A build after one change', 2, () => {
      const producer = `示例改名第${changes++}农业机械有限公司`;
      writeDossier(join(this.#root, 'data'), records.set('application', '生产者', producer));
      const measured = this.#build();
      if (!this.#exported().includes(producer)) throw new Error('The change did not reach the site');
      return measured;
    });
    return [row];
  }
}

function atMost(what: string, beside: string, ours: Measured, theirs: Measured, limit: number | null): Row {
  const ratio = ours.seconds / theirs.seconds;
  return {
    what,
    beside,
    ours: timeOf(ours),
    theirs: timeOf(theirs),
    result: `${ratio.toFixed(ratio < 2 ? 2 : 1)}×`,
    target: limit === null ? '' : `≤ ${limit}×`,
    met: ratio <= (limit ?? Infinity),
  };
}

/** A logger's 20,000 undated rows are judged with their stage logged once, and twice. */
export function loggerRows(root: string, runs: number): Row[] {
  const checkOf = (times: number) => {
    const records = orchard().until('性能试验');
    const [reading] = records.rows('measurements', '开沟深度');
    records.add(
      'measurements',
      ...Array.from({ length: 19_900 }, () => ({
        项目: '开沟深度',
        单位: reading!['单位']!,
        组: reading!['组']!,
        1: reading!['1']!,
      })),
    );
    // Without its wind the test is not valid, so its stage may be logged again.
    records.drop('measurements', '风速');
    for (let again = 1; again < times; again += 1) records.log('性能试验');
    const dir = records.write(join(root, String(times), records.id));
    return () => measure([MAIN, 'check', '--json', dir]);
  };
  const [twice, once] = medians(runs, checkOf(2), checkOf(1));
  return [atMost('20,000 undated rows, their stage logged twice', 'Logged once', twice, once, 2)];
}
