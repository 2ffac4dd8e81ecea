import './app/polyfills.ts';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { workbench } from '../labels/workbench.ts';
import { byId } from '../scripts/dom.ts';
import { useListener, useLoaded } from '../ui/hooks.ts';
import { Button, Failure, FileButton } from '../ui/parts.tsx';
import { mount, t } from '../ui/words.ts';
import { chosen, dropped, type Selection } from './selection.ts';
import { fetchResource, offline } from './transfer.ts';

async function example(): Promise<Selection> {
  return { ...chosen([new File([await fetchResource('example')], 'example.xlsx')]), example: true };
}

async function read(selection: Selection | Promise<Selection>): Promise<() => VNode> {
  // The engine is most of this page's weight, so it waits for the first dossier.
  const [files, { sessionOf }] = await Promise.all([selection, import('./session.tsx').catch(offline)]);
  return sessionOf(files);
}

/** New files replace the old ones, so two dossiers never mix, and an old verdict is never shown for new files. */
function Workbench(): VNode {
  const [selection, take] = useState<Selection | Promise<Selection> | null>(null);
  const [isOver, setOver] = useState(false);
  const { value: draw, failure, isLoading } = useLoaded(async () => selection && read(selection), [selection]);
  // The whole page takes a drop: one that just missed the box would make the browser leave for the file.
  const onDrag = (event: DragEvent): void => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    setOver(event.type === 'dragover');
    if (event.type === 'drop') take(dropped(event.dataTransfer));
  };
  useListener(document, 'dragover', onDrag);
  useListener(document, 'dragleave', onDrag);
  useListener(document, 'drop', onDrag);
  return (
    <>
      <div id="drop" class={isOver ? 'no-print over' : 'no-print'}>
        <p>{t(workbench.drop)}</p>
        <div class="actions">
          <FileButton kind="primary" id="files" multiple take={(files) => take(chosen(files))}>
            {t(workbench.chooseFiles)}
          </FileButton>
          <FileButton id="folder" isFolder take={(files) => take(chosen(files))}>
            {t(workbench.chooseFolder)}
          </FileButton>
          <Button id="example" act={() => take(example())}>
            {t(workbench.loadExample)}
          </Button>
        </div>
      </div>
      <div id="status" role="status">
        {selection && isLoading ? t(workbench.reading) : <Failure words={failure} />}
      </div>
      {!isLoading && !failure && draw?.()}
    </>
  );
}

mount(byId('workbench', HTMLElement), () => <Workbench />);
