import type { ComponentChildren, VNode } from 'preact';
import type { ShelfView } from '../../../workflows/apps/desk/views.ts';
import { words } from '../../labels/desk.ts';
import { base64Of, download } from '../../ui/files.ts';
import { Button, FileButton, Paged, Table, WhenLoaded } from '../../ui/parts.tsx';
import { toast } from '../../ui/toast.ts';
import { outlineDraft } from '../draft-names.ts';
import { send } from '../person.tsx';
import { Problems } from '../problems.tsx';
import { call, type Input, useQuery } from '../server.ts';
import { keepersOf } from '../../../workflows/apps/desk/rights.ts';
import { may, Only } from '../shared/session.tsx';

const FILES_A_PAGE = 100;

/** One kind of the station's own files: its outlines, lists, fonts or calendars. `children` are further buttons. */
export function Shelf({ shelf, children }: Input<'GET shelf'> & { children?: ComponentChildren }): VNode {
  const add = async (files: File[]): Promise<void> => {
    for (const file of files)
      if (await send('POST file', { shelf, name: file.name, bytes: await base64Of(file), version: '' }))
        toast(words.saved);
  };
  const cellsOf = ({ name, bytes, version }: ShelfView['files'][number]): ComponentChildren[] => [
    shelf === 'outlines' && /\.md$/i.test(name) ? <a href={outlineDraft(name)}>{name}</a> : name,
    words.shelf.size(bytes),
    <>
      <Button
        kind="quiet"
        act={async () => download(name.replace(/.*\//, ''), '', await call('GET file', { shelf, name }))}
      >
        {words.shelf.download}
      </Button>
      <Button
        kind="quiet"
        disabled={!may(keepersOf(shelf))}
        act={() => send('POST remove-file', { shelf, name, version })}
      >
        {words.shelf.remove}
      </Button>
    </>,
  ];
  return (
    <>
      <p>{words.shelf.intros[shelf]}</p>
      <Only roles={keepersOf(shelf)}>
        <div class="actions">
          <FileButton kind="primary" id="add" multiple take={add}>
            {words.shelf.add}
          </FileButton>
          {children}
        </div>
      </Only>
      <WhenLoaded loaded={useQuery('GET shelf', { shelf })}>
        {({ files, problems }) => (
          <>
            <Problems problems={problems} />
            {files.length === 0 && <p class="empty">{words.shelf.empty}</p>}
            <Paged items={files} size={FILES_A_PAGE}>
              {(some) => <Table layout="files" columns={words.shelf.columns} rows={some.map(cellsOf)} />}
            </Paged>
          </>
        )}
      </WhenLoaded>
    </>
  );
}
