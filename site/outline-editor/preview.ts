import type { Lang, Problem } from '../../workflows/base/messages/index.ts';
import { blankWorkbookName } from '../../workflows/entry/forms/paths.ts';
import type { Setup } from '../../workflows/entry/forms/workbench.ts';
import { appraiseWithTrail } from '../../workflows/judge/appraisal/trace.ts';
import { readDossier } from '../../workflows/records/dossier/read.ts';
import { adviceOn } from '../../workflows/records/outline/advice/advice.ts';
import { type BlankTable, blankTables } from '../../workflows/records/outline/blank.ts';
import { parentNamedIn } from '../../workflows/records/outline/inherit.ts';
import { Library, loadLibrary } from '../../workflows/records/outline/library.ts';
import { loadOutline } from '../../workflows/records/outline/load.ts';
import type { Outline } from '../../workflows/records/outline/outline.ts';
import { starterFor } from '../../workflows/records/outline/starter.ts';
import english from '../../workflows/records/outline/starters/en.md?raw';
import chinese from '../../workflows/records/outline/starters/zh.md?raw';
import { isTableFile, mostBytes, TABLES } from '../../workflows/records/tables/index.ts';
import type { Label } from '../labels/label.ts';
import { editor } from '../labels/outline-editor.ts';
import { toLabel } from '../labels/text.ts';
import { workbench } from '../labels/workbench.ts';
import { type Content, h } from '../scripts/dom.ts';
import { readersDay } from '../scripts/today.ts';
import { resultView } from '../workbench/result-view.ts';
import { bytesOf, type Selection } from '../workbench/selection.ts';
import { download, fetchResource, lazily } from '../workbench/transfer.ts';

export interface Preview {
  outline: Outline | null;
  problems: Problem[];
  status: Label;
  mistakes: Content;
  /** The variant whose forms are shown. */
  variant?: string | null;
  forms?: Content;
  trial?: Content;
}

const MOST_LISTED = 100;

const loadSetup = lazily(async (): Promise<Setup> =>
  JSON.parse(new TextDecoder().decode(await fetchResource('setup'))),
);
const loadPublished = lazily(async () => loadLibrary((await loadSetup()).outlines).library);

export function starterIn(lang: Lang): string {
  return starterFor('专项', lang === 'zh' ? chinese : english);
}

/** The outlines that the site publishes are read only when this one extends another. */
async function read(text: string): Promise<ReturnType<typeof loadOutline>> {
  const published = parentNamedIn(text) && (await loadPublished());
  return loadOutline(text, 'outline.md', (name) => published?.find(name));
}

function mistakeList(problems: readonly Problem[], goToLine: (line: number) => void): Content {
  const items = problems.slice(0, MOST_LISTED).map(({ severity, line, message }) => {
    const link = h('a', { href: '#source' }, workbench.line(line));
    link.addEventListener('click', (event) => (event.preventDefault(), goToLine(line)));
    return h('li', { class: `notice ${severity}` }, link, h('p', {}, toLabel(message)));
  });
  return [
    items.length > 0 && h('ul', { class: 'plain problems' }, items),
    problems.length > MOST_LISTED && h('p', {}, workbench.more(problems.length - MOST_LISTED)),
  ];
}

function formView({ table, rows: [header = [], ...rows] }: BlankTable): Content {
  const { chinese: name } = TABLES[table];
  const head = h(
    'thead',
    {},
    h(
      'tr',
      {},
      header.map((text) => h('th', { scope: 'col' }, text)),
    ),
  );
  const body = h(
    'tbody',
    {},
    rows.map((cells) =>
      h(
        'tr',
        {},
        cells.map((text) => h('td', {}, text)),
      ),
    ),
  );
  const region = { class: 'scroll', role: 'group', tabindex: '0', 'aria-label': name };
  return h('details', {}, h('summary', {}, name), h('div', region, h('table', {}, head, body)));
}

async function trialView(outline: Outline, selection: Selection): Promise<Content> {
  const tables = [...selection.files].filter(([name]) => isTableFile(name));
  if (!tables.length) return h('p', { class: 'notice error' }, workbench.noTables);
  const files = await Promise.all(
    tables.map(async ([name, file]) => ({ name, bytes: await bytesOf(file, mostBytes(name)) })),
  );
  const dossier = await readDossier({ id: selection.name || 'trial', files }, new Library([outline]));
  const appraisal = appraiseWithTrail(dossier, readersDay());
  const { summary, details } = resultView({ selection, setup: await loadSetup(), dossier, appraisal });
  const elsewhere = !dossier.outline && h('p', { class: 'notice warning' }, editor.otherOutline(outline.info.id));
  return [elsewhere, summary, details];
}

function variantOf({ variants }: Outline, wanted: string): string | null {
  return variants.includes(wanted) ? wanted : (variants[0] ?? null);
}

export async function previewOf(
  text: string,
  wanted: string,
  records: Selection | null,
  goToLine: (line: number) => void,
): Promise<Preview> {
  const { outline, problems: errors } = await read(text);
  const problems = outline ? adviceOn(outline) : errors;
  const mistakes = mistakeList(problems, goToLine);
  if (!outline) return { outline, problems, mistakes, status: editor.mistakes(problems.length) };
  const variant = variantOf(outline, wanted);
  return {
    ...{ outline, problems, mistakes, variant },
    status: editor.sound(outline.info.name, outline.examples.length),
    forms: blankTables(outline, variant).map(formView),
    trial: records && (await trialView(outline, records)),
  };
}

export async function saveWorkbook(text: string, wanted: string): Promise<void> {
  const [{ outline }, { workbookOf }] = await Promise.all([
    read(text),
    import('../../workflows/entry/forms/workbook.ts'),
  ]);
  if (!outline) return;
  const variant = variantOf(outline, wanted);
  const bytes = await workbookOf(blankTables(outline, variant), outline);
  download(blankWorkbookName(outline.info.id, variant), 'application/octet-stream', bytes);
}
