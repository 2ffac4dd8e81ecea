import type { Day } from '../base/calendar/day.ts';
import { hasErrors, inOrder, type Problem, say } from '../base/messages/index.ts';
import { type FontFolder, printProblems } from '../documents/printable.ts';
import type { Appraisal } from '../judge/results/index.ts';
import type { Dossier, DossierSource, Registers, StationDetails } from '../records/dossier/index.ts';
import { mayNamePeople, problemAt, redactor, ruleOf } from '../records/dossier/index.ts';
import { type Library, libraryOf, type OutlineSource } from '../records/outline/library.ts';
import { dossierDigest, dossierStamp } from './cache/stamp.ts';
import type { CachedStatus } from './cache/statuses.ts';
import { openDossier, sourceOf } from './files/dossier.ts';
import type { DossierFolder } from './files/folder.ts';
import { stationFonts } from './files/fonts.ts';
import { tableOfProblem } from './issued/edits.ts';
import { unissuedOverturning } from './issued/issued-only.ts';
import { type DocumentRow, isRecordOf, issuingRows } from './issued/issuing-rows.ts';
import { type JudgedDossier, judgeDossier, type OpenedDossier, unissuedDocuments } from './issued/judge.ts';
import { type DossierStatus, statusOf } from './status.ts';
import { serialIn } from '../records/dossier/number-pattern.ts';

/** What every dossier of a station is judged under. It is plain data, so it crosses threads. */
export interface StationSetup {
  /** It and `details` are null for dossiers outside any data folder. */
  dataDir: string | null;
  details: StationDetails | null;
  registers?: Registers;
  outlines: OutlineSource[];
  asOf: Day;
}

export interface ReadOptions {
  /** Files to read in the place of those in the folder, such as an edit that is not saved yet. */
  source?: DossierSource;
  trail?: boolean;
}

/** Judges one dossier at a time under a station's outlines, fonts and issued documents. */
export class DossierJudge {
  readonly setup: StationSetup;
  readonly library: Library;
  readonly fonts: FontFolder;

  constructor(setup: StationSetup) {
    this.setup = setup;
    this.library = libraryOf(setup.outlines).library;
    this.fonts = stationFonts(setup.dataDir);
  }

  async read(folder: DossierFolder, files = sourceOf(folder)): Promise<OpenedDossier> {
    const source = { ...files, registers: this.setup.registers };
    return { folder, source, ...(await openDossier(folder, this.library, source)) };
  }

  async judge(folder: DossierFolder, { source, trail }: ReadOptions = {}): Promise<JudgedDossier> {
    return this.judgeOpened(await this.read(folder, source), trail);
  }

  judgeOpened(opened: OpenedDossier, trail = false): Promise<JudgedDossier> {
    return judgeDossier(opened, { ...this.setup, library: this.library, trail });
  }

  /** Gives all that is wrong with one dossier by itself: in its records, and with the documents that are still to be drawn. */
  async problemsOf(judged: JudgedDossier): Promise<Problem[]> {
    const { dossier, appraisal, photographs, records, store } = judged;
    const waiting = unissuedDocuments(judged);
    const problems = inOrder([...appraisal.problems, ...statusReminders(judged)]);
    if (hasErrors(problems) || (records.length > 0 && waiting.length === 0)) return problems;
    const { verdict, report } = appraisal;
    const reminders = (store ? waiting : []).map(({ row: { cell, event } }) => {
      const isLastCorrection = verdict && cell === report?.revisions.at(-1)?.cell;
      const what = isLastCorrection
        ? say('issued.withVerdict', { what: event, verdict: say(`verdict.${verdict}`) })
        : event;
      return problemAt(dossier, 'warning', cell, say('issued.notFixed', { event: what }));
    });
    const options = { station: this.setup.details, photographs, fonts: this.fonts };
    return inOrder([
      ...problems,
      ...reminders,
      ...oddNumbers(judged, waiting),
      ...(await printProblems(dossier, appraisal, options)),
    ]);
  }

  /** Judges a dossier, and gives its status as the cache keeps it. */
  async checkOne(
    folder: DossierFolder,
    options: ReadOptions & { inFull?: boolean } = {},
  ): Promise<{ judged: JudgedDossier; cached: CachedStatus & { status: DossierStatus } }> {
    const { dataDir } = this.setup;
    // The stamp is taken before any file is read, so that an edit meanwhile shows the next time.
    const stamp = dataDir === null ? null : dossierStamp(dataDir, folder);
    const { source = sourceOf(folder) } = options;
    const opened = await this.read(folder, source);
    const judged = await this.judgeOpened(opened, options.trail);
    const problems = await this.problemsOf(judged);
    const status = statusOf(judged, problems, options.inFull);
    // An earlier outline may ask for other photographs than today's. A picture in a cell is part of its workbook.
    const files = [...new Map([...opened.photographs, ...judged.photographs])].filter(
      ([path]) => !opened.dossier.tables.materials?.pictures?.has(path),
    );
    const isKept = dataDir !== null && !options.inFull && !hasErrors(problems);
    const digest = isKept
      ? dossierDigest(
          source,
          files.map(([, bytes]) => bytes),
          judged.store,
        )
      : null;
    const isPersonal = isKept && quotesPerson(judged.dossier, status.appraisal);
    return { judged, cached: { stamp, digest, photographs: files.map(([path]) => path), isPersonal, status } };
  }
}

/** Warns of each number that is still to be issued, and does not fit the station's pattern. */
function oddNumbers({ dossier }: JudgedDossier, waiting: readonly DocumentRow[]): Problem[] {
  const { outline, registers } = dossier;
  return waiting.flatMap(({ kind, row: { event, note: number, cell } }) => {
    const pattern = registers.patterns[kind];
    const isOdd =
      outline && pattern && ruleOf(event).note === 'number' && serialIn(number, pattern, outline.info.kind) === null;
    return isOdd ? problemAt(dossier, 'warning', cell, say('office.oddNumber', { number, pattern })) : [];
  });
}

/** Warns of an ending or a 恢复 that is in the log, and that the site does not show yet. */
function statusReminders(judged: JudgedDossier): Problem[] {
  const { dossier, appraisal, store } = judged;
  const overturning = unissuedOverturning(judged);
  const toCome = issuingRows(dossier.log).filter(
    (issuing) =>
      issuing.kind === 'ending' &&
      issuing.row.date > appraisal.asOf &&
      !store?.records.some((record) => isRecordOf(record, issuing)),
  );
  return [
    ...(overturning ? [problemAt(dossier, 'warning', overturning.cell, say('issued.restorationWaits'))] : []),
    ...toCome.map(({ row: { cell, event, date } }) =>
      problemAt(dossier, 'warning', cell, say('issued.endingToCome', { event, date })),
    ),
  ];
}

/** Only these parts of a status can quote what someone typed in a remark, or a row of a table of people. */
function quotesPerson(
  dossier: Dossier,
  { problems, stages, covered, certificate, changes, supervisions = [] }: Appraisal,
): boolean {
  if (problems.some((problem) => mayNamePeople(tableOfProblem(dossier, problem)))) return true;
  const findings = [
    ...stages.flatMap((stage) => [...stage.findings, ...stage.preview]),
    ...covered.flatMap((model) => model.findings),
  ];
  const text =
    [...problems, ...findings, ...changes, ...supervisions].map((part) => JSON.stringify(part)).join('') +
    (certificate?.ended?.words ?? '');
  return text !== '' && redactor(dossier)(text) !== text;
}
