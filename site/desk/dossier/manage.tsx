import type { VNode } from 'preact';
import type { DossierView } from '../../../workflows/apps/desk/views.ts';
import { words } from '../../labels/desk.ts';
import { draftNames } from '../../ui/drafts.ts';
import { download } from '../../ui/files.ts';
import { Field, Form, type Values } from '../../ui/form.tsx';
import { useLoaded } from '../../ui/hooks.ts';
import { Button, Notice, Table, WhenLoaded } from '../../ui/parts.tsx';
import { pathTo } from '../../ui/route.ts';
import { toast } from '../../ui/toast.ts';
import { send } from '../person.tsx';
import { call, useQuery } from '../server.ts';
import { outlineFields, outlineOf } from './outline-fields.tsx';
import { RECORDERS, TESTERS } from '../../../workflows/apps/desk/rights.ts';
import { may, Only } from '../shared/session.tsx';

function Changes({ key, id, version }: DossierView): VNode {
  const renumber = async ({ id: next = '' }: Values): Promise<boolean> => {
    const saved = await send('POST renumber', { key, version, id: next });
    if (saved) location.replace(pathTo('dossier', saved.key, 'manage'));
    return saved !== null;
  };
  const remove = async (): Promise<unknown> =>
    (await send('POST remove', { key, version })) && location.replace(pathTo('list'));
  return (
    <>
      <section class="card">
        <h2>{words.manage.renumber}</h2>
        <Form
          draft={`renumber ${key}`}
          initial={{ id }}
          submit={renumber}
          buttons={<button class="secondary">{words.manage.renumber}</button>}
        >
          <Field name="id" label={words.create.id} required />
        </Form>
      </section>
      <section class="card">
        <h2>{words.manage.outline}</h2>
        <p>{words.manage.outlineNote}</p>
        <OtherOutline dossier={key} version={version} />
      </section>
      <section class="card">
        <h2>{words.manage.remove}</h2>
        <p>{words.manage.removeNote}</p>
        <Button kind="danger" act={remove}>
          {words.manage.remove}
        </Button>
      </section>
    </>
  );
}

function OtherOutline({ dossier: key, version }: { dossier: string; version: string }): VNode {
  return (
    <WhenLoaded loaded={useQuery('GET outlines', {})}>
      {(outlines) => {
        const submit = async (values: Values): Promise<boolean> => {
          const saved = await send('POST outline', { key, version, ...outlineOf(outlines, values) });
          if (saved) toast(words.saved);
          return saved !== null;
        };
        return (
          <Form submit={submit} buttons={<button class="secondary">{words.manage.outline}</button>}>
            {(values: Values) => outlineFields(outlines, values)}
          </Form>
        );
      }}
    </WhenLoaded>
  );
}

export function ManagePage({ dossier }: { dossier: DossierView }): VNode {
  const { key, version, files } = dossier;
  // A draft is kept under its dossier's id, and would be stranded by another.
  const hasDrafts = useLoaded(
    async () => (await draftNames()).some((name) => name.startsWith(pathTo('dossier', key, ''))),
    [],
  );
  const actions = (name: string): VNode => (
    <>
      <Button kind="quiet" act={async () => download(name, '', await call('GET dossier-file', { key, name }))}>
        {words.shelf.download}
      </Button>
      <Button kind="quiet" disabled={!may(TESTERS)} act={() => send('POST set-aside', { key, version, name })}>
        {words.manage.setAside}
      </Button>
    </>
  );
  return (
    <div class="narrow">
      <WhenLoaded loaded={hasDrafts}>
        {(isHeldUp) =>
          dossier.hasIssued || isHeldUp ? (
            <Notice>{dossier.hasIssued ? words.manage.issued : words.manage.drafts}</Notice>
          ) : (
            <Only roles={RECORDERS}>{Changes(dossier)}</Only>
          )
        }
      </WhenLoaded>
      <h2>{words.manage.files}</h2>
      <Table layout="files" columns={words.manage.columns} rows={files.map((name) => [name, actions(name)])} />
    </div>
  );
}
