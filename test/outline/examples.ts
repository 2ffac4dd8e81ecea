import { readdirSync, readFileSync } from 'node:fs';
import { parse } from 'csv-parse/sync';
import { appraiseWithTrail } from '../../workflows/judge/appraisal/trace.ts';
import { summarise } from '../../workflows/judge/appraisal/summary.ts';
import { readDossier } from '../../workflows/records/dossier/read.ts';
import { render } from '../../workflows/base/messages/render.ts';
import { adviceOn } from '../../workflows/records/outline/advice/advice.ts';
import { loadLibrary } from '../../workflows/records/outline/library.ts';
import { loadOutline } from '../../workflows/records/outline/load.ts';
import { expectWellFormed } from '../rules/said.ts';
import { AS_OF } from '../support/dossiers.ts';
import { Records } from '../support/dossiers/records.ts';

const EXAMPLES = new URL('../../docs/examples/', import.meta.url);
const read = (path: string) => readFileSync(new URL(path, EXAMPLES), 'utf8');

/** The example outlines, with the padding of their tables taken out so that a test can edit them. */
export const SOURCES = readdirSync(new URL('outlines', EXAMPLES)).map((file) => ({
  file,
  text: read(`outlines/${file}`).replace(/ {2,}/g, ' '),
}));
export const { library, problems: libraryProblems } = loadLibrary(SOURCES);

export function edited(id: string, ...edits: [from: string, to: string][]) {
  return edits.reduce(
    (text, [from, to]) => {
      if (!text.includes(from)) throw new Error(`${id} has no ${from}`);
      return text.replace(from, () => to);
    },
    SOURCES.find(({ file }) => file === `example-${id}.md`)!.text,
  );
}

export function example(id: string) {
  const records = new Records(id);
  for (const file of readdirSync(new URL(`appraisals/${id}`, EXAMPLES))) {
    Object.assign(records.tables, {
      [file.replace('.csv', '')]: parse(read(`appraisals/${id}/${file}`), { columns: true }),
    });
  }
  return records;
}

/** Judges the records under the examples, or under one outline's text. */
export async function judge(records: Records, text?: string) {
  const own = text && loadLibrary([{ file: 'edited.md', text }]);
  if (own && own.problems.length) throw new Error(render(own.problems[0]!.message, 'en'));
  const appraisal = appraiseWithTrail(
    await readDossier({ id: records.id, files: records.files() }, own ? own.library : library),
    AS_OF,
  );
  expectWellFormed({ ...appraisal, trail: undefined });
  const findings = appraisal.stages.flatMap((stage) => [...stage.findings, ...stage.preview]);
  const finding = (item: string) => findings.find((each) => render(each.item, 'en') === item)!;
  const notes = (item: string) => render(finding(item).notes, 'en');
  return { ...summarise(appraisal, 'en'), appraisal, finding, notes };
}

/** The mistakes in an outline's text or, if it has none, the warnings. */
export const told = (text: string) => {
  const { outline, problems } = loadOutline(text, 'x.md', (name) => library.find(name));
  return (outline ? adviceOn(outline) : problems).map(({ severity, line, message }) => ({
    severity,
    row: text.split('\n')[line - 1],
    words: render(message, 'en'),
  }));
};
