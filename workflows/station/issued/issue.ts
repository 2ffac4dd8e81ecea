import { appraise } from '../../judge/appraisal/appraise.ts';
import { appraiseWithTrail } from '../../judge/appraisal/trace.ts';
import type { Day } from '../../base/calendar/day.ts';
import type { PdfRenderer } from '../../documents/index.ts';
import { problemAt } from '../../records/dossier/problem-at.ts';
import { readStation, type StationDetails } from '../../records/dossier/station.ts';
import type { Appraisal } from '../../judge/results/appraisal.ts';
import { say } from '../../base/messages/message.ts';
import { hasErrors, type Problem, Refusal } from '../../base/messages/problem.ts';
import { type Library, libraryOf } from '../../records/outline/library.ts';
import { openDossier } from '../files/dossier.ts';
import { type DossierFolder, findDossiers, isDataFolder, readFolder } from '../files/folder.ts';
import { claimsOf, registerProblems } from '../cross-checks/links.ts';
import { stationRenderer } from '../files/fonts.ts';
import { outlineSources } from '../files/outlines.ts';
import { VERSION } from '../../base/package.ts';
import { Adoption } from './adopt/adopt.ts';
import { OldSite } from './adopt/old-site.ts';
import { draw } from './draw.ts';
import { type DocumentRow, issuingRows } from './issuing-rows.ts';
import { issuedDocument, type Origin } from './new-record.ts';
import { withLostDossiers } from './paths.ts';
import type { IssueRecord } from './record.ts';
import { type OpenedDossier, type JudgedDossier, judgeDossier, unissuedRows } from './judge.ts';
import { fileDigest } from './store.ts';
import { type IssuedDocument, keepOutline, removeUnfinished, writeDocument } from './write.ts';

export interface IssueOptions {
  data: string;
  asOf: Day;
  /** A further folder of outlines. */
  outlines?: string;
  /** An earlier site, whose PDFs are adopted before anything is drawn. */
  from?: string;
  /** Returns the PDF with a signature appended. */
  sign?: (pdf: Uint8Array) => Promise<Uint8Array>;
  /** The commit that holds a dossier's folder as it is now, if any. */
  commitOf: (dossierDir: string) => string | null;
  onIssued: (record: IssueRecord) => void;
}

export interface FoundProblem {
  problem: Problem;
  /** The folder that its file's name is relative to. */
  folder: string;
}

class Issuer {
  readonly problems: FoundProblem[] = [];
  readonly #options: IssueOptions;
  readonly #station: StationDetails;
  readonly #library: Library;

  constructor(options: IssueOptions, station: StationDetails, library: Library) {
    this.#options = options;
    this.#station = station;
    this.#library = library;
  }

  async run(): Promise<void> {
    const { data, from } = this.#options;
    const folders = withLostDossiers(data, findDossiers(data));
    const unadopted = from === undefined ? new Set() : await this.#adopt(new OldSite(from, this.#station), folders);

    // A number that two dossiers use must not be fixed, so the whole register is judged first.
    const judged = [];
    for (const folder of folders) {
      const standing = await this.#standing(await this.#open(folder), appraise);
      const { problems } = standing.appraisal;
      const concerned = standing.hasIssued || issuingRows(standing.dossier.log, this.#options.asOf).length > 0;
      const waiting = unissuedRows(standing).length > 0;
      judged.push({ folder, claims: claimsOf(standing.appraisal), problems, concerned, waiting });
    }
    const across = registerProblems(judged.map(({ claims }) => claims));
    for (const [index, { folder, problems, concerned, waiting }] of judged.entries()) {
      if (!concerned || unadopted.has(folder)) continue;
      const errors = [...(across[index] ?? []), ...problems].filter(({ severity }) => severity === 'error');
      this.#report(folder, errors);
      if (waiting) await this.#fixDossier(await this.#open(folder), errors.length > 0);
    }
  }

  #report({ dir }: Pick<DossierFolder, 'dir'>, problems: readonly Problem[]): void {
    this.problems.push(...problems.map((problem) => ({ problem, folder: dir })));
  }

  async #open(folder: DossierFolder): Promise<OpenedDossier> {
    return { folder, ...(await openDossier(folder, this.#library)) };
  }

  #standing<Judged extends Appraisal>(
    opened: OpenedDossier,
    judge: (...args: Parameters<typeof appraiseWithTrail>) => Judged,
  ): Promise<JudgedDossier<Judged>> {
    const { data: dataDir, asOf } = this.#options;
    return judgeDossier(opened, { dataDir, library: this.#library, asOf, judge, remind: true });
  }

  /** Returns the dossiers that could not be adopted. Nothing is drawn for them, since it would replace what was published. */
  async #adopt(site: OldSite, folders: readonly DossierFolder[]): Promise<Set<DossierFolder>> {
    const { data: dataDir, asOf, onIssued: onFixed } = this.#options;
    const ids = new Set(folders.map(({ id }) => id));
    for (const { appraisal: id, number } of [...site.certificates.values()].filter(
      (each) => !ids.has(each.appraisal),
    )) {
      const message = say('issued.from.noDossier', { id, number });
      this.#report(site, [{ severity: 'error', file: 'register.json', line: 1, message }]);
    }
    const unadopted = new Set<DossierFolder>();
    for (const folder of folders) {
      const adoption = new Adoption(await this.#open(folder), { site, dataDir, library: this.#library, asOf });
      await adoption.run();
      adoption.adopted.forEach(onFixed);
      this.#report(folder, adoption.problems);
      if (hasErrors(adoption.problems)) unadopted.add(folder);
    }
    return unadopted;
  }

  #write(document: IssuedDocument): void {
    if (writeDocument(this.#options.data, document)) this.#options.onIssued(document.record);
  }

  /** Each document is drawn in the light of those fixed before it, so a run that is killed and resumed gives the same. */
  async #fixDossier(opened: OpenedDossier, broken: boolean): Promise<void> {
    const { asOf, commitOf } = this.#options;
    const origin = { station: this.#station, version: VERSION, commit: commitOf(opened.folder.dir), asOf };
    let standing = await this.#standing(opened, appraiseWithTrail);
    let stopped = broken;
    for (const issuing of unissuedRows(standing)) {
      const { kind } = issuing;
      if (kind === 'ending') this.#write(issuedDocument(standing, issuing, standing.appraisal, null, origin));
      if (kind === 'ending' || stopped) continue;
      const problems = await this.#fixDocument(standing, { ...issuing, kind }, origin);
      this.#report(opened.folder, problems);
      stopped = hasErrors(problems);
      standing = await this.#standing(opened, appraiseWithTrail);
    }
  }

  async #fixDocument(standing: JudgedDossier, issuing: DocumentRow, origin: Origin): Promise<Problem[]> {
    const { data, sign } = this.#options;
    const { dossier } = standing;
    const { cell, event } = issuing.row;
    const renderer = (): Promise<PdfRenderer> => stationRenderer(this.#options.data);
    const drawn = await draw(standing, issuing, { ...origin, renderer });
    if (!drawn) return [problemAt(dossier, 'warning', cell, say('issued.cannotDraw', { event }))];
    if ('problems' in drawn) return drawn.problems;

    const fixed = issuedDocument(standing, issuing, drawn.appraisal, drawn.bytes, origin);
    const pdf = sign && (await sign(drawn.bytes));
    if (dossier.outline) keepOutline(data, dossier.outline);
    this.#write(pdf ? { ...fixed, pdf, record: { ...fixed.record, pdf: fileDigest(pdf), signature: 'pades' } } : fixed);
    return fixed.record.late ? [problemAt(dossier, 'warning', cell, say('issued.fixedLate'))] : [];
  }
}

/** Fixes every document that the logs have issued. A dossier with errors gets none, and the others are not held up. */
export async function issueDocuments(options: IssueOptions): Promise<FoundProblem[]> {
  const { data, outlines } = options;
  if (!isDataFolder(data)) throw new Refusal(say('issued.noDataFolder', { dir: data }));
  const folder = readFolder(data);
  const { station, problems } = await readStation(folder.files);
  const ofStation = [...folder.problems, ...problems].filter(({ severity }) => severity === 'error');
  if (ofStation.length > 0) return ofStation.map((problem) => ({ problem, folder: data }));

  removeUnfinished(data);
  const loaded = libraryOf(outlineSources(data, outlines));
  const issuer = new Issuer(options, station, loaded.library);
  await issuer.run();
  const ofOutlines = loaded.problems.filter(({ severity }) => severity === 'error');
  return [...ofOutlines.map((problem) => ({ problem, folder: '.' })), ...issuer.problems];
}
