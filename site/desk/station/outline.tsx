import type { VNode } from 'preact';
import type { OutlineText } from '../../../workflows/apps/desk/views.ts';
import { words } from '../../labels/desk.ts';
import { ui } from '../../labels/ui.ts';
import { useDraft } from '../../ui/drafts.ts';
import { ask } from '../../ui/form.tsx';
import { useLoaded } from '../../ui/hooks.ts';
import { Button, Failure, Notice, Tag, WhenLoaded } from '../../ui/parts.tsx';
import { outlineFileOf, SourceText } from '../../ui/source-text.tsx';
import { toast } from '../../ui/toast.ts';
import { t } from '../../ui/words.ts';
import { outlineDraft } from '../draft-names.ts';
import { send } from '../person.tsx';
import { call, useQuery } from '../server.ts';
import { base64Of } from '../../ui/files.ts';

const TYPING_MS = 400;

function Editing({ file, outlines }: { file: string; outlines: OutlineText[] }): VNode | null {
  const saved = outlines.find((each) => each.file?.name === file);
  // The version is that of the file when the typing began, so that someone else's save is not overwritten unasked.
  const draft = useDraft<{ text: string; version: string }>(outlineDraft(file));
  const { text = saved?.text ?? '', version = saved?.file?.version ?? '' } = draft.value ?? {};
  const name = file || outlineFileOf(text);
  const checked = useLoaded(
    async () => (text.trim() ? call('POST check-outline', { name, text }) : []),
    [text],
    TYPING_MS,
  );
  if (!draft.isReady) return null;

  const problems = checked.value ?? [];
  const errors = problems.filter(({ severity }) => severity === 'error').length;
  const mayDiscard = async (): Promise<boolean> =>
    !draft.value || Boolean(await ask({ title: words.outline.leave, yes: words.editor.discard, grave: true }));
  const save = async (): Promise<void> => {
    if (!(await send('POST file', { shelf: 'outlines', name, version, bytes: await base64Of(new Blob([text])) })))
      return;
    draft.set();
    toast(words.saved);
    location.replace(outlineDraft(name));
  };
  const startFrom = async ({ currentTarget: menu }: { currentTarget: HTMLSelectElement }): Promise<void> => {
    const chosen = outlines[Number(menu.value)];
    menu.value = '';
    if (chosen && (await mayDiscard())) draft.set({ text: chosen.text, version });
  };
  const status = checked.isLoading ? t(ui.loading) : errors > 0 ? words.editor.errors(errors) : words.outline.sound;
  return (
    <>
      <div class="heading">
        <h2>{file || words.outline.create}</h2>
        {draft.value && <Tag tone="warn">{words.editor.unsaved}</Tag>}
        {!file && (
          <select aria-label={words.outline.startFrom} value="" onChange={startFrom}>
            <option value="">{words.outline.startFrom}</option>
            {outlines.map(({ title }, at) => (
              <option key={at} value={at}>
                {title}
              </option>
            ))}
          </select>
        )}
        <Button kind="primary" disabled={!draft.value} act={save}>
          {words.save}
        </Button>
        <Button disabled={!draft.value} act={async () => (await mayDiscard()) && draft.set()}>
          {words.editor.discard}
        </Button>
      </div>
      <SourceText
        {...{ text, problems }}
        onInput={(typed) => draft.set({ text: typed, version })}
        status={
          checked.failure ? (
            <Failure words={checked.failure} />
          ) : (
            text.trim() && <Notice tone={checked.isLoading ? 'plain' : errors > 0 ? 'bad' : 'good'}>{status}</Notice>
          )
        }
      />
    </>
  );
}

/** `file` is empty for a new outline. */
export function OutlinePage({ file }: { file: string }): VNode {
  const loaded = useQuery('GET outline-texts', {});
  // After a save the old text must not come back for a moment, and be typed into.
  return (
    <WhenLoaded loaded={loaded}>
      {(outlines) => (
        <div inert={loaded.isLoading}>
          <Editing key={file} {...{ file, outlines }} />
        </div>
      )}
    </WhenLoaded>
  );
}
