import type { VNode } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import { createActor } from 'xstate';
import type { DossierView, EditCheck, ProblemView, SheetView } from '../../../workflows/apps/desk/views.ts';
import {
  bodyOf,
  columnsOf,
  type Draft,
  isEdited,
  nextReading,
  withColumn,
  withRow,
} from '../../../workflows/entry/grid/draft.ts';
import { rebase, withRestored } from '../../../workflows/entry/grid/rebase.ts';
import { newId } from '../../../workflows/entry/merge/identity.ts';
import { words } from '../../labels/desk.ts';
import { tell } from '../../ui/dialog.tsx';
import { keepDraft, takeDraft, useDraft } from '../../ui/drafts.ts';
import { ask } from '../../ui/form.tsx';
import { type Place, placeOf } from '../../ui/grid/cursor.ts';
import { type Edit, Grid } from '../../ui/grid/grid.tsx';
import type { Mark } from '../../ui/grid/row.tsx';
import { useActor, useListener, useLoaded } from '../../ui/hooks.ts';
import { Button, Failure, Notice, Tag } from '../../ui/parts.tsx';
import { toast } from '../../ui/toast.ts';
import { Stages } from '../dossier/stages.tsx';
import { send } from '../person.tsx';
import { Problems } from '../problems.tsx';
import type { Input } from '../server.ts';
import { editorMachine, type Services } from './machine.ts';

/** Where a table is read from and saved to. */
export interface Source extends Omit<Services, 'save'> {
  /** Its drafts are kept under this name. */
  name: string;
  /** `overOutside` says that the draft brings back what a spreadsheet undid. It gives null when the person declines a question. */
  save(draft: Draft, more: { note: string; overOutside: boolean }): Promise<unknown>;
}

interface Props {
  source: Source;
  /** A table of the station's own has none. */
  dossier?: DossierView;
  sheet: SheetView;
  kept: Draft | undefined;
  /** The line and the column that a link led to. */
  wanted: number[];
}

export function editOf({ base: { version }, rows }: Draft): Pick<Input<'POST check'>, 'version' | 'rows'> {
  return { version, rows: rows.map(({ from, cells }) => ({ from, cells: [...cells] })) };
}

/** Puts each of the table's problems under its row, and gives the others apart. */
function placed(
  problems: readonly ProblemView[],
  lines: readonly number[],
  draft: Draft,
): { marks: Mark[]; unplaced: ProblemView[] } {
  const [marks, unplaced]: [Mark[], ProblemView[]] = [[], []];
  const columns = columnsOf(draft);
  for (const problem of problems.filter(({ table }) => table === draft.base.table)) {
    const at = lines.indexOf(problem.line);
    const row = at > draft.base.header && draft.rows[at];
    if (row) marks.push({ ...problem, row: row.key, column: columns[(problem.column ?? 0) - 1] ?? null });
    else unplaced.push(problem);
  }
  return { marks, unplaced };
}

function AddColumn({
  sheet,
  draft,
  edit,
}: {
  sheet: SheetView;
  draft: Draft;
  edit: (edit: Edit) => void;
}): VNode | null {
  const names = sheet.absent.filter((name) => !columnsOf(draft).includes(name));
  if (sheet.table === 'measurements') names.push(words.editor.addReading);
  const onChange = ({ currentTarget: menu }: { currentTarget: HTMLSelectElement }): void => {
    const column = menu.value === words.editor.addReading ? nextReading(draft) : menu.value;
    menu.value = '';
    edit({ at: { row: bodyOf(draft)[0]?.key ?? '', column }, change: (now) => withColumn(now, column) });
  };
  return names.length === 0 ? null : (
    <select aria-label={words.editor.addColumn} value="" onChange={onChange}>
      <option value="">{words.editor.addColumn}</option>
      {names.map((name) => (
        <option key={name}>{name}</option>
      ))}
    </select>
  );
}

export function Editor({ source, dossier, sheet: opened, kept, wanted: [line, column = 1] }: Props): VNode {
  const [{ name }, key] = [source, dossier?.key];
  const note = useDraft<string>(`note ${name}`);
  const now = useRef({ note, hasRestored: false });
  now.current.note = note;
  const [snapshot, actor] = useActor(() => {
    const services: Services = {
      ...source,
      async save(draft) {
        const { note: typed, hasRestored } = now.current;
        if (!(await source.save(draft, { note: typed.value ?? '', overOutside: hasRestored }))) return false;
        now.current.hasRestored = false;
        typed.set();
        toast(words.saved);
        return true;
      },
    };
    return createActor(editorMachine, { input: { services, sheet: opened, kept } });
  });
  const { sheet, draft, past, future, typingIn, cursor, checked, checkFailure, saveFailure } = snapshot.context;
  const [hasEdits, isLocked] = [useMemo(() => isEdited(draft), [draft]), sheet.locked !== null];
  useLayoutEffect(() => keepDraft(name, hasEdits ? draft : undefined), [hasEdits && draft]);
  // Each closed tab may have left a draft, and they are brought back one after another.
  const waiting = useLoaded(async () => (hasEdits || isLocked ? undefined : takeDraft<Draft>(name)), [hasEdits]).value;
  useLayoutEffect(() => {
    if (!waiting || hasEdits) return;
    actor.send({ type: 'edit', change: ({ base }) => rebase(waiting, base) });
    void tell(words.editor.anotherDraft);
  }, [waiting]);
  useListener(window, 'focus', () => actor.send({ type: 'look' }));
  useListener(document, 'keydown', (event: KeyboardEvent) => {
    const isTyping = placeOf(event.target)?.row === typingIn?.row && placeOf(event.target)?.column === typingIn?.column;
    if (event.key === 'Escape' && typingIn && isTyping && !event.isComposing) return actor.send({ type: 'undo' });
    const type = ({ z: event.shiftKey ? 'redo' : 'undo', y: 'redo', s: 'save' } as const)[event.key.toLowerCase()];
    const isOwn = type === 'save' || !(event.target as Element).matches('.heading input');
    if (!type || !isOwn || !(event.ctrlKey || event.metaKey) || event.isComposing || document.querySelector('dialog'))
      return;
    event.preventDefault();
    actor.send({ type });
  });
  const linked = useMemo((): Place | null => {
    const row = draft.rows.find(({ from }) => from !== null && sheet.rows[from]?.line === line);
    return row ? { row: row.key, column: columnsOf(draft)[column - 1] ?? '' } : null;
  }, [line, column]);

  const edit = (each: Edit): void => actor.send({ type: 'edit', ...each });
  const addRow = (row = newId()): void => edit({ at: { row, column: '' }, change: (each) => withRow(each, row) });
  const discard = async (): Promise<unknown> =>
    (await ask({ title: words.editor.leave, yes: words.editor.discard, grave: true })) &&
    actor.send({ type: 'discard' });
  const restore = ({ earlier, saved }: NonNullable<SheetView['undone']>): void => {
    now.current.hasRestored = true;
    edit({ change: (each) => withRestored(each, earlier, saved) });
  };
  const accept = async (): Promise<void> => {
    await send('POST unsaved', { key });
    actor.send({ type: 'look' });
  };

  const check: EditCheck = checked?.check ?? {
    problems: [],
    stages: [],
    ...dossier,
    lines: isLocked ? sheet.rows.map((row) => row.line) : [],
  };
  const { marks, unplaced } = placed(checked || isLocked ? check.problems : [], check.lines, checked?.draft ?? draft);
  const errors = [...marks, ...unplaced].filter(({ severity }) => severity === 'error').length;
  const { undone } = sheet;
  return (
    <section class="editor" aria-busy={snapshot.hasTag('saving')}>
      <div class="heading">
        <h2>{sheet.title}</h2>
        <span role="status">
          {errors > 0 && <Tag tone="bad">{words.editor.errors(errors)}</Tag>}
          {draft.conflicts.length > 0 && <Tag tone="bad">{words.editor.conflicts(draft.conflicts.length)}</Tag>}
          {hasEdits && <Tag tone="warn">{words.editor.unsaved}</Tag>}
        </span>
        <fieldset class="actions" disabled={!hasEdits || snapshot.hasTag('saving')}>
          <input
            {...{
              type: 'text',
              value: note.value ?? '',
              placeholder: words.editor.note,
              'aria-label': words.editor.note,
            }}
            onInput={({ currentTarget }) => note.set(currentTarget.value || undefined)}
          />
          <Button
            kind="primary"
            disabled={isLocked || draft.conflicts.length > 0}
            act={() => actor.send({ type: 'save' })}
          >
            {words.save}
          </Button>
          <Button act={discard}>{words.editor.discard}</Button>
        </fieldset>
      </div>
      <Failure words={saveFailure} />
      {isLocked && <Notice tone="warn">{sheet.locked}</Notice>}
      {sheet.isOpenElsewhere && <Notice tone="warn">{words.editor.openElsewhere(sheet.file)}</Notice>}
      {undone && !(now.current.hasRestored && hasEdits) && (
        <Notice tone="bad">
          <p>{words.editor.undone}</p>
          <div class="actions">
            <Button kind="primary" act={() => restore(undone)}>
              {words.editor.restore}
            </Button>
            <Button act={accept}>{words.editor.acceptOutside}</Button>
          </div>
        </Notice>
      )}
      <Grid
        {...{ draft, marks }}
        label={sheet.title}
        choices={sheet.choices}
        cursor={cursor ?? linked}
        onEdit={isLocked ? undefined : edit}
      />
      {!isLocked && (
        <div class="actions below">
          <Button act={() => addRow()}>{words.editor.addRow}</Button>
          <AddColumn {...{ sheet, draft, edit }} />
          <Button disabled={past.length === 0} act={() => actor.send({ type: 'undo' })}>
            {words.editor.undo}
          </Button>
          <Button disabled={future.length === 0} act={() => actor.send({ type: 'redo' })}>
            {words.editor.redo}
          </Button>
        </div>
      )}
      <Failure words={checkFailure} />
      <Problems problems={unplaced} />
      <Problems
        problems={check.problems.filter(({ table, severity }) => table !== sheet.table && severity === 'error')}
        dossier={key}
      />
      {dossier && <h2>{words.dossier.stages}</h2>}
      {dossier && <Stages stages={check.stages} />}
    </section>
  );
}
