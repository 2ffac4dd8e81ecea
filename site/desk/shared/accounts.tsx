import type { ComponentChildren, VNode } from 'preact';
import type { Account, AccountRow } from '../../../workflows/apps/desk/shared/views.ts';
import { words } from '../../labels/desk.ts';
import { shared } from '../../labels/shared-desk.ts';
import { ui } from '../../labels/ui.ts';
import { openDialog } from '../../ui/dialog.tsx';
import { ask, Field } from '../../ui/form.tsx';
import { Button, Table, Tag, WhenLoaded } from '../../ui/parts.tsx';
import { toast } from '../../ui/toast.ts';
import { t } from '../../ui/words.ts';
import { PersonField, send } from '../person.tsx';
import { useQuery } from '../server.ts';
import { signedIn } from './session.tsx';

const { accounts } = shared;
const TONES = { active: 'good', temporary: 'warn', disabled: 'bad' } as const;

function KindField(): VNode {
  const options = Object.entries(accounts.kinds);
  return <Field name="kind" label={accounts.kind} hint={accounts.kindHint} options={options} required />;
}

async function handOver(name: string, answer: { temporary: string } | null): Promise<void> {
  if (!answer) return;
  await openDialog(accounts.handOver(name), (close) => (
    <>
      <p>
        <code class="temporary">{answer.temporary}</code>
      </p>
      <p>{accounts.shownOnce}</p>
      <Button act={close}>{t(ui.close)}</Button>
    </>
  ));
}

async function openAccount(known?: string): Promise<void> {
  let answer = null as { temporary: string } | null;
  const values = await ask({
    title: known ? `${accounts.open}：${known}` : accounts.other,
    initial: { name: known ?? '', kind: known ? 'staff' : 'auditor' },
    body: [!known && <PersonField key="name" name="name" label={shared.name} />, <KindField key="kind" />],
    submit: async ({ name = '', kind }) =>
      (answer = await send('POST account', { name, kind: kind as Account['kind'] })) !== null,
  });
  await handOver(values?.name ?? '', answer);
}

async function changeKind({ name, kind = 'staff' }: AccountRow): Promise<void> {
  const changed = await ask({
    title: `${accounts.changeKind}：${name}`,
    initial: { kind },
    body: <KindField />,
    submit: async (values) =>
      (await send('POST account-kind', { name, kind: values.kind as Account['kind'] })) !== null,
  });
  if (changed) toast(words.saved);
}

async function reset(name: string): Promise<void> {
  if (await ask({ title: accounts.askReset(name) })) await handOver(name, await send('POST reset-password', { name }));
}

async function disable(name: string): Promise<void> {
  if (await ask({ title: accounts.askDisable(name), yes: accounts.disable, grave: true }))
    await send('POST disable-account', { name });
}

function cellsOf(row: AccountRow): ComponentChildren[] {
  const { name, posts, kind, state } = row;
  const action = (text: string, act: () => unknown): VNode => (
    <Button key={text} kind="quiet" act={act}>
      {text}
    </Button>
  );
  const actions = !state
    ? action(accounts.open, () => openAccount(name))
    : name !== signedIn()?.name && [
        action(state === 'disabled' ? accounts.enable : accounts.reset, () => reset(name)),
        action(accounts.changeKind, () => changeKind(row)),
        state !== 'disabled' && action(accounts.disable, () => disable(name)),
      ];
  return [
    name,
    posts.join('、'),
    kind ? accounts.kinds[kind] : accounts.none,
    state && <Tag tone={TONES[state]}>{accounts.states[state]}</Tag>,
    actions,
  ];
}

export function AccountsPage(): VNode {
  return (
    <>
      <p>{accounts.intro}</p>
      <WhenLoaded loaded={useQuery('GET accounts', {})}>
        {(rows) => <Table layout="stack accounts" columns={accounts.columns} rows={rows.map(cellsOf)} />}
      </WhenLoaded>
      <Button act={() => openAccount()}>{accounts.other}</Button>
    </>
  );
}
