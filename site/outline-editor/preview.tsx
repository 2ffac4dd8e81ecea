import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { Lang } from '../../workflows/base/messages/index.ts';
import { blankWorkbookName } from '../../workflows/entry/forms/paths.ts';
import { draftOf } from '../../workflows/entry/grid/draft.ts';
import { adviceOn } from '../../workflows/records/outline/advice/advice.ts';
import { type BlankTable, blankTables } from '../../workflows/records/outline/blank.ts';
import { parentNamedIn } from '../../workflows/records/outline/inherit.ts';
import { Library } from '../../workflows/records/outline/library.ts';
import { loadOutline } from '../../workflows/records/outline/load.ts';
import type { Outline } from '../../workflows/records/outline/outline.ts';
import { starterFor } from '../../workflows/records/outline/starter.ts';
import english from '../../workflows/records/outline/starters/en.md?raw';
import chinese from '../../workflows/records/outline/starters/zh.md?raw';
import { TABLES } from '../../workflows/records/tables/index.ts';
import type { Label } from '../labels/label.ts';
import { editor } from '../labels/outline-editor.ts';
import { readersDay } from '../scripts/today.ts';
import { download } from '../ui/files.ts';
import { Grid } from '../ui/grid/grid.tsx';
import { Button, Failure, Notice } from '../ui/parts.tsx';
import { said } from '../ui/text.ts';
import { wordsOf } from '../ui/trouble.ts';
import { t } from '../ui/words.ts';
import { judge, type Judged, loadSetup, open } from '../workbench/engine.ts';
import { Result } from '../workbench/result.tsx';
import type { Selection } from '../workbench/selection.ts';

export interface Preview {
  status: Label;
  /** Gives them in the page's language. */
  problems(): { severity: string; line: number; message: string }[];
  /** Draws the forms and the trial of an outline that has no errors, with the button that chooses its records. */
  draw?: (chooser: VNode) => VNode;
}

export function starterIn(lang: Lang): string {
  return starterFor('专项', lang === 'zh' ? chinese : english);
}

export async function publishedOutlines(): Promise<{ title: string; text: string }[]> {
  const { setup, library } = await loadSetup();
  return library.outlines.map(({ info, file }) => ({
    title: [info.name, info.number ?? info.id].join(' '),
    text: setup.outlines.find((source) => source.file === file)?.text ?? '',
  }));
}

function BlankForm({ table, rows }: BlankTable): VNode {
  const [isOpen, setOpen] = useState(false);
  const { chinese: name } = TABLES[table];
  return (
    <details onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary>{name}</summary>
      {isOpen && (
        <Grid
          label={name}
          draft={draftOf({ table, version: '', header: 0, keys: [], rows: rows.map((cells) => ({ cells })) })}
        />
      )}
    </details>
  );
}

function Forms({ outline }: { outline: Outline }): VNode {
  const [wanted, setWanted] = useState('');
  const variant = outline.variants.includes(wanted) ? wanted : (outline.variants[0] ?? null);
  const forms = blankTables(outline, variant);
  const save = async (): Promise<void> => {
    const { workbookOf } = await import('../../workflows/entry/forms/workbook.ts');
    download(blankWorkbookName(outline.info.id, variant), 'application/octet-stream', await workbookOf(forms, outline));
  };
  return (
    <>
      <h2>{t(editor.forms)}</h2>
      <div class="actions">
        {variant && (
          <select
            aria-label={t(editor.variant)}
            value={variant}
            onChange={({ currentTarget }) => setWanted(currentTarget.value)}
          >
            {outline.variants.map((name) => (
              <option key={name}>{name}</option>
            ))}
          </select>
        )}
        <Button act={save}>{t(editor.workbook)}</Button>
      </div>
      <div id="forms">
        {forms.map((form) => (
          <BlankForm key={form.table} {...form} />
        ))}
      </div>
    </>
  );
}

async function trialOf(outline: Outline, records: Selection): Promise<Judged> {
  return judge(await open(records, new Library([outline])), records.name || 'trial', readersDay());
}

export async function previewOf(text: string, records: Selection | null): Promise<Preview> {
  // The outlines that the site publishes are read only when this one extends another.
  const published = parentNamedIn(text) ? (await loadSetup()).library : undefined;
  const { outline, problems: errors } = loadOutline(text, 'outline.md', (name) => published?.find(name));
  const found = outline ? adviceOn(outline) : errors;
  const problems: Preview['problems'] = () => found.map((problem) => ({ ...problem, message: said(problem.message) }));
  if (!outline) return { problems, status: editor.mistakes(errors.length) };
  const trial = records && (await trialOf(outline, records).catch(wordsOf));
  const draw = (chooser: VNode): VNode => (
    <div id="sound">
      <Forms outline={outline} />
      <h2>{t(editor.trial)}</h2>
      <p>{t(editor.trialNote)}</p>
      <div class="actions">{chooser}</div>
      {trial && 'dossier' in trial ? (
        <>
          {!trial.dossier.outline && <Notice tone="warn">{t(editor.otherOutline(outline.info.id))}</Notice>}
          <Result judged={trial} />
        </>
      ) : (
        <Failure words={trial} />
      )}
    </div>
  );
  return { problems, draw, status: editor.sound(outline.info.name, outline.examples.length) };
}
