import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { shift } from '../../workflows/base/calendar/day.ts';
import { listFiles } from '../../workflows/base/disk/tree.ts';
import { PACKAGE_ROOT } from '../../workflows/base/package.ts';
import { variedDossier, writeDossier, writeRegister } from '../support/register.ts';
import { SAMPLE_AS_OF } from '../support/site.ts';
import { measure, medians, sizeRow, timeOf, type Measured, type Row } from './measure.ts';
import { buildTrivialPages } from './peers/astro.ts';

/** The command as it is installed. */
const MAIN = join(PACKAGE_ROOT, 'dist', 'apps', 'cli', 'bin.js');

/** A seeded register in a git repository of its own, as a station keeps it, and the measurements made on it. */
export class BenchRegister {
  readonly #root: string;
  readonly #size: number;
  readonly #runs: number;
  #day = SAMPLE_AS_OF;

  constructor(root: string, size: number, runs: number) {
    [this.#root, this.#size, this.#runs] = [root, size, runs];
    writeRegister(join(root, 'data'), { count: size, scope: 'all' });
    const settings = ['user.name=bench', 'user.email=bench@example.org', 'commit.gpgSign=false', 'gc.auto=0'];
    for (const command of [['init'], ['add', 'data'], ['commit', '--quiet', '--message', 'Add the register']]) {
      execFileSync('git', [...settings.flatMap((setting) => ['-c', setting]), ...command], {
        cwd: root,
        stdio: 'pipe',
      });
    }
  }

  #build(): Measured & { unchanged: number } {
    const measured = measure([MAIN, 'build', '--as-of', this.#day, '--lang', 'en'], this.#root);
    const [, published, unchanged] = /Published: (\d+)\. Unchanged: (\d+)\./.exec(measured.stdout) ?? [];
    if (Number(published) !== this.#size) throw new Error(`The build left dossiers out: ${measured.stdout}`);
    return { ...measured, unchanged: Number(unchanged) };
  }

  /** Measures `ours` in turns with bare Astro, which builds a trivial page for each dossier. */
  #besideAstro(what: string, limit: number, ours: () => Measured): { row: Row; measured: Measured } {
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

  check(): Row[] {
    const [theirs, ours] = medians(
      this.#runs,
      () => measure([join(import.meta.dirname, 'peers', 'csv-parse.ts'), 'data'], this.#root),
      () => measure([MAIN, 'check', '--json', '--as-of', SAMPLE_AS_OF, '--lang', 'en', 'data'], this.#root),
    );
    if (JSON.parse(ours.stdout).length !== this.#size) throw new Error('check left dossiers out');
    return [atMost(`check --json, ${this.#size} dossiers`, 'csv-parse alone', ours, theirs, 4)];
  }

  /** A cold build has no site and no cache to start from. */
  cold(): Row[] {
    const { row, measured } = this.#besideAstro(`A cold build, ${this.#size} dossiers`, 12, () => {
      for (const folder of ['public', '.nongjian']) rmSync(join(this.#root, folder), { recursive: true, force: true });
      return this.#build();
    });
    const files = listFiles(join(this.#root, 'public'));
    const count = (extension: string) => files.filter((path) => path.endsWith(extension)).length;
    const note = `The site has ${files.length} files, with ${count('.html')} pages and ${count('.pdf')} PDFs.`;
    return [{ ...row, note }, sizeRow('Its peak memory', measured.peakBytes, 1500)];
  }

  /** The data stays as it is, but some deadlines and certificates run out on any day. */
  nextDay(): Row[] {
    this.#buildUnlessBuilt();
    const judged: number[] = [];
    const { row } = this.#besideAstro('The next day’s build', 2, () => {
      this.#day = shift(this.#day, { days: 1 });
      const measured = this.#build();
      if (JSON.parse(this.#exported()).asOf !== this.#day) throw new Error('The date did not reach the site');
      judged.push(this.#size - measured.unchanged);
      return measured;
    });
    return [{ ...row, note: `Dossiers judged again on each next day: ${judged.join(', ')}.` }];
  }

  /** A certified dossier gets another producer, which changes its documents, the lists and the search index. */
  change(): Row[] {
    this.#buildUnlessBuilt();
    let index = 0;
    while (variedDossier(index).rows('log').at(-1)?.['事件'] !== '发证') index++;
    let changes = 0;
    const { row } = this.#besideAstro('A build after one change', 2, () => {
      const producer = `示例改名第${changes++}农业机械有限公司`;
      writeDossier(join(this.#root, 'data'), variedDossier(index).set('application', '生产者', producer));
      const measured = this.#build();
      if (!this.#exported().includes(producer)) throw new Error('The change did not reach the site');
      return measured;
    });
    return [row];
  }
}

function atMost(what: string, beside: string, ours: Measured, theirs: Measured, limit: number): Row {
  const ratio = ours.seconds / theirs.seconds;
  return {
    what,
    beside,
    ours: timeOf(ours),
    theirs: timeOf(theirs),
    result: `${ratio.toFixed(1)}×`,
    target: `≤ ${limit}×`,
    met: ratio <= limit,
  };
}
