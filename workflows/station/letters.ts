// A station's letters and forms. They are made on request, and never published.

import { join } from 'node:path';
import { entriesOf, isFolder, readInside } from '../base/disk/index.ts';
import { errorsIn, Refusal, say } from '../base/messages/index.ts';
import { LETTER_NAMES, LETTER_NEEDS, LETTERS } from '../base/messages/zh/letters.ts';
import { builtInLetter } from '../documents/letters/built-in.ts';
import { type LetterPicture, valuesOf } from '../documents/letters/values.ts';
import { auditorsAppraisal } from '../judge/appraisal/editions/auditors.ts';
import { redactor, type StationDetails } from '../records/dossier/index.ts';
import { preparePhotograph } from '../records/photos/index.ts';
import { LIMITS, type SourceFile } from '../records/tables/index.ts';
import type { JudgedDossier } from './issued/judge.ts';

const FOLDER = 'templates';

export interface Template extends SourceFile {
  /** A built-in letter tells of this tag's value. */
  needs?: string;
}

function ownNames(dataDir: string | null): string[] {
  const entries = dataDir !== null && isFolder(join(dataDir, FOLDER)) ? entriesOf(join(dataDir, FOLDER)) : [];
  return entries.flatMap(({ name }) => /^([^.~].*)\.docx$/.exec(name)?.[1] ?? []);
}

export function templateNames(dataDir: string | null): string[] {
  return [...new Set([...Object.keys(LETTERS), ...ownNames(dataDir)])];
}

/** The station's own template takes the place of a built-in one of the same name. */
export function templateNamed(dataDir: string | null, given: string): Template {
  const name =
    Object.hasOwn(LETTER_NAMES, given) && !ownNames(dataDir).includes(given) ? (LETTER_NAMES[given] ?? given) : given;
  const builtIn = Object.hasOwn(LETTERS, name) ? (name as keyof typeof LETTERS) : null;
  const own =
    dataDir !== null &&
    ownNames(dataDir).includes(name) &&
    readInside(dataDir, `${FOLDER}/${name}.docx`, LIMITS.workbookBytes);
  if (own && 'key' in own) throw new Refusal(own, 1);
  const bytes = own || (builtIn && builtInLetter(builtIn));
  if (!bytes) throw new Refusal(say('office.fill.noTemplate', { name, known: templateNames(dataDir) }));
  return { name, bytes, ...(builtIn && { needs: LETTER_NEEDS[builtIn] }) };
}

async function picturesOf({ appraisal, photographs }: JudgedDossier): Promise<LetterPicture[]> {
  const pictures: LetterPicture[] = [];
  for (const { caption, model, path } of appraisal.trail.photographs) {
    const prepared = await preparePhotograph(photographs.get(path) ?? new Uint8Array());
    if ('error' in prepared) throw new Refusal(say('pdf.error.photograph', { path, reason: prepared.error }), 1);
    pictures.push({ ...prepared, caption: model === appraisal.product.model ? caption : `${model} ${caption}` });
  }
  return pictures;
}

/** `judged` has its trail. A dossier with errors has no findings to stand behind, so it gets no letter. */
export async function writeLetter(
  template: Template,
  judged: JudgedDossier,
  station: StationDetails,
): Promise<{ bytes: Uint8Array; gaps: string[] }> {
  const { outline, id, problems } = judged.appraisal;
  const [error] = errorsIn(problems);
  if (!outline || error) throw new Refusal(say('office.fill.hasErrors', { id, reason: error?.message ?? '' }), 1);
  // A letter has the inspectors' own words, as the auditors' edition does, with users and experts blanked.
  const appraisal = auditorsAppraisal(judged.appraisal, redactor(judged.dossier));
  const values = valuesOf({ appraisal, outline, station, pictures: await picturesOf(judged) });
  const { name, needs = '' } = template;
  const subject = values[needs];
  if (subject === null || (typeof subject === 'object' && 'rows' in subject && subject.rows.length === 0))
    throw new Refusal(say('office.fill.nothingToTell', { id, name, needs }), 1);
  return (await import('../documents/letters/fill.ts')).fillTemplate(template, values);
}
