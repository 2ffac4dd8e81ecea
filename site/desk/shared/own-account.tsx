import type { VNode } from 'preact';
import type { SessionView } from '../../../workflows/apps/desk/shared/views.ts';
import { label } from '../../labels/label.ts';
import { shared } from '../../labels/shared-desk.ts';
import { ui } from '../../labels/ui.ts';
import { openDialog } from '../../ui/dialog.tsx';
import { ask, Field, type Values } from '../../ui/form.tsx';
import { Button } from '../../ui/parts.tsx';
import { toast } from '../../ui/toast.ts';
import { Trouble } from '../../ui/trouble.ts';
import { t } from '../../ui/words.ts';
import { call } from '../server.ts';
import { roleNames } from './session.tsx';

export function NewPasswordFields(): VNode {
  const { next, nextHint, again } = shared.own;
  return (
    <>
      <Field name="secret" type="password" label={next} hint={nextHint} autocomplete="new-password" required />
      <Field name="again" type="password" label={again} autocomplete="new-password" required />
    </>
  );
}

export function newPassword({ secret = '', again }: Values): string {
  if (secret !== again) throw new Trouble(label(shared.own.differ, shared.own.differ));
  return secret;
}

export function changePassword(values: Values): Promise<null> {
  return call('POST password', { password: values.password ?? '', secret: newPassword(values) });
}

export async function signOut(): Promise<void> {
  await call('POST sign-out', {});
  history.replaceState(null, '', '/');
  location.reload();
}

async function askNewPassword(): Promise<void> {
  const body = [
    <Field key="now" name="password" type="password" label={shared.own.current} required />,
    <NewPasswordFields key="next" />,
  ];
  if (await ask({ title: shared.own.change, body, submit: changePassword })) toast(shared.own.changed);
}

export function AccountButton({ name, roles }: NonNullable<SessionView['person']>): VNode {
  const open = (): Promise<unknown> =>
    openDialog(name, (close) => (
      <>
        <p>{shared.own.roles(roleNames(roles))}</p>
        <div class="actions">
          <Button kind="primary" act={signOut}>
            {shared.own.signOut}
          </Button>
          <Button act={() => (close(), askNewPassword())}>{shared.own.change}</Button>
          <Button act={close}>{t(ui.close)}</Button>
        </div>
      </>
    ));
  return <button onClick={open}>{shared.own.menu(name)}</button>;
}
