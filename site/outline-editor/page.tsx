import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { LIMITS } from '../../workflows/records/tables/limits.ts';
import { editor } from '../labels/outline-editor.ts';
import { byId } from '../scripts/dom.ts';
import { language } from '../scripts/language.ts';
import { useDraft } from '../ui/drafts.ts';
import { download } from '../ui/files.ts';
import { ask, Field } from '../ui/form.tsx';
import { useLoaded } from '../ui/hooks.ts';
import { Button, Failure, FileButton, Notice } from '../ui/parts.tsx';
import { outlineFileOf, SourceText } from '../ui/source-text.tsx';
import { mount, t } from '../ui/words.ts';
import { bytesOf, chosen, type Selection } from '../workbench/selection.ts';
import { offline } from '../workbench/transfer.ts';

/** The engine is most of this page's weight, so it waits for the first text. */
const engine = (): Promise<typeof import('./preview.tsx')> => import('./preview.tsx').catch(offline);
const TYPING_MS = 400;

async function askForPublished(): Promise<string | undefined> {
  const outlines = await (await engine()).publishedOutlines();
  const body = (
    <Field
      name="outline"
      label={editor.which}
      options={outlines.map(({ title }, at) => [String(at), title])}
      required
    />
  );
  return outlines[Number((await ask({ title: editor.openPublished, body }))?.outline)]?.text;
}

function Editor(): VNode | null {
  const draft = useDraft<string>('outline');
  const [records, setRecords] = useState<Selection | null>(null);
  const text = draft.value ?? '';
  const { value: preview, failure } = useLoaded(
    async () => (text.trim() ? (await engine()).previewOf(text, records) : null),
    [text, records],
    TYPING_MS,
  );
  if (!draft.isReady) return null;

  const replaceWith = async (other: string | undefined): Promise<void> => {
    if (other !== undefined && (!text.trim() || (await ask({ title: editor.replace, grave: true })))) draft.set(other);
  };
  const status = (
    <Notice tone={preview ? (preview.draw ? 'good' : 'bad') : 'plain'}>{t(preview?.status ?? editor.empty)}</Notice>
  );
  return (
    <>
      <div class="actions">
        <FileButton
          kind="primary"
          accept=".md,.txt"
          take={async ([file]) => replaceWith(new TextDecoder().decode(await bytesOf(file, LIMITS.fileBytes)))}
        >
          {t(editor.open)}
        </FileButton>
        <Button act={async () => replaceWith(await askForPublished())}>{t(editor.openPublished)}</Button>
        <Button id="starter" act={async () => replaceWith((await engine()).starterIn(language()))}>
          {t(editor.starter)}
        </Button>
        <Button act={() => download(outlineFileOf(text), 'text/markdown', new Blob([text]))}>{t(editor.save)}</Button>
      </div>
      <SourceText
        text={text}
        onInput={(typed) => draft.set(typed || undefined)}
        problems={preview?.problems() ?? []}
        status={failure ? <Failure words={failure} /> : status}
      />
      {!failure &&
        preview?.draw?.(
          <FileButton kind="primary" id="records" multiple take={(files) => setRecords(chosen(files))}>
            {t(editor.chooseTrial)}
          </FileButton>,
        )}
    </>
  );
}

mount(byId('editor', HTMLElement), () => <Editor />);
