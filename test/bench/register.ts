import { execFileSync } from 'node:child_process';
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { listFiles } from '../../workflows/publish/files.ts';
import { PACKAGE_ROOT } from '../../workflows/register/package.ts';
import { variedDossier, writeDossier, writeRegister } from '../support/register.ts';
import { SAMPLE_AS_OF } from '../support/site.ts';
import { measure, medians, timeOf, type Measured, type Row } from './measure.ts';
import { buildTrivialPages } from './peers/astro.ts';

/** The command as it is installed. */
const MAIN = join(PACKAGE_ROOT, 'dist', 'cli', 'bin.js');
const COMMON = ['--as-of', SAMPLE_AS_OF, '--lang', 'en'];
const GB = 1e9;

/** A seeded register in a git repository of its own, as a station keeps it, and the measurements made on it. */
export class BenchRegister {
  readonly #root: string;
  readonly #size: number;
  readonly #runs: number;
  #cold: Measured | undefined;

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

  #build(unchanged: number): Measured {
    const measured = measure([MAIN, 'build', ...COMMON], this.#root);
    const counts = `Published: ${this.#size}. Unchanged: ${unchanged}.`;
    if (!measured.stdout.includes(counts)) throw new Error(`Expected "${counts}" but got ${measured.stdout}`);
    return measured;
  }

  /** With no site and no cache. */
  #buildAnew(): Measured {
    for (const folder of ['public', '.nongjian']) rmSync(join(this.#root, folder), { recursive: true, force: true });
    return this.#build(0);
  }

  #coldBuild(): Measured {
    return (this.#cold ??= medians(this.#runs, () => this.#buildAnew())[0]);
  }

  check(): Row[] {
    const [theirs, ours] = medians(
      this.#runs,
      () => measure([join(import.meta.dirname, 'peers', 'csv-parse.ts'), 'data'], this.#root),
      () => measure([MAIN, 'check', '--json', ...COMMON, 'data'], this.#root),
    );
    if (JSON.parse(ours.stdout).length !== this.#size) throw new Error('check left dossiers out');
    return [atMost(`check --json, ${this.#size} dossiers`, 'csv-parse alone', ours, theirs, 4)];
  }

  build(): Row[] {
    const count = (extension: string) =>
      listFiles(join(this.#root, 'public')).filter((path) => path.endsWith(extension)).length;
    const astro = (pages: number) => buildTrivialPages(join(this.#root, 'astro'), pages);
    const [ours, ofDossiers, ofPages] = medians(
      this.#runs,
      () => this.#buildAnew(),
      () => astro(this.#size),
      () => astro(count('.html')),
    );
    this.#cold = ours;
    const what = `Cold build, ${this.#size} dossiers: ${count('.html')} pages, ${count('.pdf')} PDFs`;
    const peak = `${(ours.peakBytes / GB).toFixed(2)} GB`;
    return [
      atMost(what, `Astro, ${this.#size} trivial pages`, ours, ofDossiers, 10),
      atMost('The same', `Astro, ${count('.html')} trivial pages`, ours, ofPages, 10),
      {
        what: 'Its peak memory',
        beside: '',
        ours: peak,
        theirs: '',
        result: peak,
        target: '< 2 GB',
        met: ours.peakBytes < 2 * GB,
      },
    ];
  }

  /** A certified dossier gets another producer, which changes its documents, the lists and the search index. */
  incremental(): Row[] {
    const exported = () => readFileSync(join(this.#root, 'public', 'register.json'), 'utf8');
    let index = 0;
    while (variedDossier(index).rows('log').at(-1)?.['事件'] !== '发证') index++;
    let changes = 0;
    const rebuild = () => {
      const producer = `示例改名第${changes++}农业机械有限公司`;
      writeDossier(join(this.#root, 'data'), variedDossier(index).set('application', '生产者', producer));
      const measured = this.#build(this.#size - 1);
      if (!exported().includes(producer)) throw new Error('The change did not reach the site');
      return measured;
    };
    // The first rebuild starts from the spare that the cold build linked, and the next from the replaced site.
    const [cold, first, next] = medians(this.#runs, () => this.#buildAnew(), rebuild, rebuild);
    this.#cold ??= cold;
    return [
      atMost('build after one dossier changes', 'the cold build', first, cold, 0.1),
      atMost('build after it changes again', 'the cold build', next, cold, 0.1),
    ];
  }

  /** `tenth` is a register a tenth of this one's size. */
  scale(tenth: BenchRegister): Row[] {
    const [ours, theirs] = [this, tenth].map((register) => (1000 * register.#coldBuild().seconds) / register.#size) as [
      number,
      number,
    ];
    return [
      {
        what: `Cold build's time a dossier, at ${this.#size}`,
        beside: `at ${tenth.#size}`,
        ours: `${ours.toFixed(1)} ms`,
        theirs: `${theirs.toFixed(1)} ms`,
        result: `${(ours / theirs).toFixed(2)}×`,
        target: '≤ 1.2×',
        met: ours <= 1.2 * theirs,
      },
    ];
  }
}

function atMost(what: string, beside: string, ours: Measured, theirs: Measured, limit: number): Row {
  const ratio = ours.seconds / theirs.seconds;
  const shown = (value: number) => (limit < 1 ? `${+(100 * value).toFixed(1)} %` : `${+value.toFixed(1)}×`);
  return {
    what,
    beside,
    ours: timeOf(ours),
    theirs: timeOf(theirs),
    result: shown(ratio),
    target: `≤ ${shown(limit)}`,
    met: ratio <= limit,
  };
}
