import type { VNode } from 'preact';
import { useEffect } from 'preact/hooks';
import type { Overview } from '../../../workflows/apps/desk/views.ts';
import { fold } from '../../../workflows/base/text/fold.ts';
import { RECEIVE } from '../../../workflows/entry/field/hand-over.ts';
import { shared } from '../../labels/shared-desk.ts';
import { Field, Form } from '../../ui/form.tsx';
import { Notice } from '../../ui/parts.tsx';
import { pathTo } from '../../ui/route.ts';

/** The test is held only by this page, and the phone keeps its own copy. */
let received: { key: string; file: { name: string; bytes: string } } | null = null;

/** Gives what a phone has sent for this dossier, once. */
export function takeReceived(key: string): { name: string; bytes: string }[] | undefined {
  const files = received?.key === key ? [received.file] : undefined;
  received = null;
  return files;
}

/** Leads a test that a phone has sent to its dossier's import, where it is compared as any file is before it is saved. */
export function ReceivePage({
  overview,
  route: [id = '', length, bytes = ''],
}: {
  overview: Overview;
  route: string[];
}): VNode {
  const isWhole = bytes !== '' && Number(length) === bytes.length;
  const dossiers = overview.dossiers.flatMap(({ key, id: own, product }) => (key ? { key, id: own, product } : []));
  const importInto = (key: string): void => {
    received = { key, file: { name: `${RECEIVE}.zip`, bytes } };
    // Replacing the address keeps the records out of the tab's history.
    location.replace(pathTo('dossier', key, 'import'));
  };
  const named = isWhole && dossiers.find((each) => fold(each.id) === fold(id));
  useEffect(() => void (named && importInto(named.key)), []);
  const options = dossiers.toReversed().map((each) => [each.key, `${each.id} ${each.product}`] as const);
  return (
    <section class="narrow">
      <h1>{shared.received.title}</h1>
      {!isWhole && <Notice tone="bad">{shared.received.damaged}</Notice>}
      {isWhole && !named && (
        <Form submit={({ key = '' }) => importInto(key)} buttons={<button>{shared.received.go}</button>}>
          <p>{shared.received.choose(id)}</p>
          <Field name="key" label={shared.received.dossier} options={options} required />
        </Form>
      )}
    </section>
  );
}
