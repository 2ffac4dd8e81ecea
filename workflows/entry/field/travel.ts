// How a test comes onto a phone, and how it leaves again.

import type { Dossier } from '../../records/dossier/dossier.ts';
import type { Outline } from '../../records/outline/index.ts';
import type { Library } from '../../records/outline/library.ts';
import type { SourceFile } from '../../records/tables/index.ts';
import type { Form } from '../forms/form.ts';
import { snapshotOfForms } from '../merge/copy.ts';
import { newId } from '../merge/identity.ts';
import { type Origin, originsIn } from '../merge/origin.ts';
import { notebookForms } from './forms.ts';
import { FIELD_TABLES, type Notebook } from './notebook.ts';
import { notebookOf } from './start.ts';

/** Takes a dossier into the field, and notes how it stood. `files` are those that it was read from. */
export async function takeAlong(
  dossier: Dossier,
  outline: Outline,
  files: readonly SourceFile[],
  library: Library,
): Promise<Notebook> {
  const [given] = (await originsIn(files)).filter((each) => each !== 'damaged');
  // A file's name is no dossier's id, and may be anything.
  const notebook = { ...notebookOf(dossier, outline), name: given?.dossier ?? '', origin: { copy: newId() } };
  const startedAtDesk = given?.sequence === 0;
  const state = startedAtDesk ? given.state : await snapshotOfForms(notebookForms(notebook, FIELD_TABLES), library);
  const start = Object.fromEntries(FIELD_TABLES.flatMap((table) => (state[table] ? [[table, state[table]]] : [])));
  return { ...notebook, origin: { ...notebook.origin, start, ...(startedAtDesk && { takenFrom: given.dossier }) } };
}

/** Gives a test the name by which a dossier will know each of its exports. It must be stored before one is made. */
export function nameCopy(notebook: Notebook): void {
  notebook.origin ??= { copy: newId() };
}

/** `edits` counts the test's edits so far, by which a later export is told from an earlier. */
export async function exportOf(
  notebook: Notebook,
  edits: number,
  library: Library,
): Promise<{ forms: Form[]; origin: Origin }> {
  if (!notebook.origin) throw new Error('The test has not been given its name as a copy.');
  const forms = notebookForms(notebook, FIELD_TABLES);
  const state = await snapshotOfForms(forms, library);
  const [dossier, { takenFrom, ...origin }] = [notebook.name, notebook.origin];
  return {
    forms,
    origin: { format: 1, dossier, sequence: edits + 1, state, ...origin, startedAtDesk: takenFrom === dossier },
  };
}
