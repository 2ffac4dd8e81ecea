import type { VNode } from 'preact';
import type { DossierView } from '../../../workflows/apps/desk/views.ts';
import { words } from '../../labels/desk.ts';
import { download } from '../../ui/files.ts';
import { Button, Table, WhenLoaded } from '../../ui/parts.tsx';
import { send } from '../person.tsx';
import { call, useQuery } from '../server.ts';

export function LettersPage({ dossier: { key, id } }: { dossier: DossierView }): VNode {
  const write = async (name: string): Promise<void> => {
    const letter = await send('POST letter', { key, name });
    if (letter) download(`${id}-${name}.docx`, '', letter);
  };
  const actions = (name: string): VNode => (
    <>
      <Button kind="quiet" act={() => write(name)}>
        {words.letters.write}
      </Button>
      <Button kind="quiet" act={async () => download(`${name}.docx`, '', await call('GET template', { name }))}>
        {words.letters.template}
      </Button>
    </>
  );
  return (
    <div class="narrow">
      <h2>{words.letters.sheets}</h2>
      <p>{words.letters.sheetsNote}</p>
      <Button
        act={async () =>
          download(`${id}-${words.letters.sheets}.pdf`, 'application/pdf', await call('GET record-sheets', { key }))
        }
      >
        {words.letters.downloadSheets}
      </Button>
      <h2>{words.letters.title}</h2>
      <p>{words.letters.note}</p>
      <WhenLoaded loaded={useQuery('GET templates', {})}>
        {(names) => (
          <Table layout="files" columns={words.letters.columns} rows={names.map((name) => [name, actions(name)])} />
        )}
      </WhenLoaded>
    </div>
  );
}
