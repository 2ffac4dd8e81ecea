import { hash } from 'node:crypto';
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { PACKAGE_ROOT } from '../../workflows/base/package.ts';
import { nongjian } from '../history/command.ts';
import { scratch } from '../history/repository.ts';
import { AS_OF, type Records } from '../support/dossiers.ts';
import { writeStation } from '../support/register.ts';
import { TEST_CACHE } from '../support/site.ts';

/** The SHA-256 of every file under `dir`, by its path from there. */
export function digestsIn(dir: string, wanted = /./): Record<string, string> {
  const files = existsSync(dir) ? readdirSync(dir, { recursive: true, withFileTypes: true }) : [];
  return Object.fromEntries(
    files
      .filter((entry) => entry.isFile() && wanted.test(entry.name))
      .map(({ parentPath, name }) => join(parentPath, name))
      .map((file) => [relative(dir, file).replaceAll('\\', '/'), hash('sha256', readFileSync(file))]),
  );
}

/** A station that is used through the command line, on a day that a test can move. */
export class Station {
  readonly root: string;
  readonly data: string;
  readonly site: string;
  today = AS_OF;

  constructor(root = scratch()) {
    this.root = root;
    this.data = join(root, 'data');
    this.site = join(root, 'public');
    if (!existsSync(this.data)) writeStation(this.data);
  }

  folder({ id }: { id: string }) {
    return join(this.data, 'appraisals', id);
  }

  save(...dossiers: Records[]) {
    for (const records of dossiers) records.write(this.folder(records));
    return this;
  }

  /** Gives the station its own text of the orchard outline, in which the limit of 40 % is 5 %. */
  tightenOutline() {
    const text = readFileSync(join(PACKAGE_ROOT, 'outlines/dg65-z-002-2020.md'), 'utf8');
    mkdirSync(join(this.data, 'outlines'));
    writeFileSync(join(this.data, 'outlines/own.md'), text.replace('≤40', '≤5').replace(/\n## 算例[^]*/, ''));
  }

  /** The path of an issued PDF, such as `report-1`. */
  issuedFile({ id }: { id: string }, name: string) {
    return join(this.data, 'issued/documents', id, name, `${name}.pdf`);
  }

  record({ id }: { id: string }, name: string) {
    return JSON.parse(readFileSync(join(this.data, 'issued/documents', id, name, 'record.json'), 'utf8'));
  }

  run(command: string, ...args: string[]) {
    return nongjian(command, '--data', this.data, '--as-of', this.today, ...args);
  }

  build(...args: string[]) {
    return this.run('build', '--out', this.site, '--cache', TEST_CACHE, '--workers', '1', ...args);
  }

  /** The dossier's entry in `check --json`, with its problems also as `file:line code`. */
  async check({ id }: { id: string }) {
    const { output } = await nongjian('check', '--json', '--as-of', this.today, this.data);
    const entry = JSON.parse(output.slice(output.search(/^\[$/m))).find((each) => each.id === id);
    const listed = (wanted: string) =>
      entry.problems
        .filter(({ severity }) => severity === wanted)
        .map(({ file, line, code }) => `${file}:${line} ${code}`);
    return { ...entry, errors: listed('error'), warnings: listed('warning') };
  }

  /** Gives the station the edition that may be published. */
  public() {
    writeStation(this.data, 'certified');
    return this;
  }

  /** Builds the site, and sends it to a folder unless the arguments name another destination. */
  async publish(to: string, ...args: string[]) {
    const built = await this.build();
    if (built.status !== 0) throw new Error(built.output);
    return this.send(to, ...args);
  }

  send(to: string, ...args: string[]) {
    return nongjian(
      'publish',
      '--out',
      this.site,
      '--data',
      this.data,
      to.endsWith('.zip') ? '--zip' : '--folder',
      to,
      ...args,
    );
  }

  /** Another computer, or an old backup, with the data as it is now. */
  copy() {
    const root = scratch();
    cpSync(this.data, join(root, 'data'), { recursive: true });
    return Object.assign(new Station(root), { today: this.today });
  }

  ledger() {
    const file = join(this.data, 'issued/ledger.jsonl');
    return existsSync(file) ? readFileSync(file, 'utf8').trimEnd().split('\n') : [];
  }

  published(path: string) {
    return readFileSync(join(this.site, path));
  }

  /** The certificates of `register.json`, by the id of their dossier. */
  register() {
    const { certificates } = JSON.parse(this.published('register.json').toString());
    return Object.fromEntries(certificates.map((entry) => [entry.appraisal, entry]));
  }
}
