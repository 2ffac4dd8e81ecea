import { hash } from 'node:crypto';
import { appraise } from '../../judge/appraisal/appraise.ts';
import { type Day, today } from '../../base/calendar/day.ts';
import { printProblems } from '../../documents/printable.ts';
import type { DossierSource } from '../../records/dossier/dossier.ts';
import type { Appraisal } from '../../judge/results/appraisal.ts';
import { type JudgedDossier, judgeDossier, unissuedDocuments } from '../../station/issued/judge.ts';
import { inOrder, type Problem } from '../../base/messages/problem.ts';
import { type Library, libraryOf } from '../../records/outline/library.ts';
import { openDossier, sourceOf } from '../../station/files/dossier.ts';
import type { DossierFolder } from '../../station/files/folder.ts';
import { stationFonts } from '../../station/files/fonts.ts';
import { outlineSources } from '../../station/files/outlines.ts';
import type { SourceFile } from '../../records/tables/table.ts';
import { folderOf, type Places, refuseLinks } from './places.ts';

export function outlinesOf(places: Places): ReturnType<typeof libraryOf> {
  refuseLinks(places);
  return libraryOf(outlineSources(places.data));
}

/** A digest of these files as they are, by which a change made meanwhile is noticed. */
export function versionOf(files: readonly SourceFile[]): string {
  return hash('sha256', JSON.stringify(files.map(({ name, bytes }) => [name, hash('sha256', bytes)])));
}

/** A dossier's tables as they were read for one request. */
export class OpenDossier {
  readonly places: Places;
  readonly folder: DossierFolder;
  readonly library: Library;
  readonly source: DossierSource;

  constructor(places: Places, folder: DossierFolder | string, library = outlinesOf(places).library) {
    this.places = places;
    this.folder = typeof folder === 'string' ? folderOf(places, folder) : folder;
    this.library = library;
    this.source = sourceOf(this.folder);
  }

  get version(): string {
    return versionOf(this.source.files);
  }

  /** Its tables once `written` are in place and `removed` are gone. */
  sourceWith(written: readonly SourceFile[], removed: readonly string[] = []): DossierSource {
    const replaced = [...removed, ...written.map(({ name }) => name)];
    return { ...this.source, files: [...this.source.files.filter(({ name }) => !replaced.includes(name)), ...written] };
  }

  /** Judges it, or a draft of it, as `check` would. */
  async judge<Judged extends Appraisal = Appraisal>(
    source = this.source,
    judge = appraise as (...args: Parameters<typeof appraise>) => Judged,
    asOf: Day = today(),
  ): Promise<JudgedDossier<Judged>> {
    const { folder, library, places } = this;
    const opened = { folder, source, ...(await openDossier(folder, library, source)) };
    return judgeDossier(opened, { dataDir: places.data, library, asOf, judge, remind: true });
  }

  /** Its problems, and whatever in it a document that is still to be drawn could not print. */
  async problemsIn(standing: JudgedDossier<Appraisal>): Promise<Problem[]> {
    const { dossier, appraisal, photographs, records } = standing;
    if (records.length > 0 && unissuedDocuments(standing).length === 0) return appraisal.problems;
    const options = { station: null, photographs, fonts: stationFonts(this.places.data) };
    return inOrder([...appraisal.problems, ...(await printProblems(dossier, appraisal, options))]);
  }
}
