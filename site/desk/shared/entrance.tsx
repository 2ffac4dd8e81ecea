// What a shared desk shows before anyone can work at it.

import type { VNode } from 'preact';
import type { SessionView } from '../../../workflows/apps/desk/shared/views.ts';
import { shared } from '../../labels/shared-desk.ts';
import { Field, Form, type Values } from '../../ui/form.tsx';
import { Button, Notice } from '../../ui/parts.tsx';
import { helpFor } from '../help.ts';
import { PersonField } from '../person.tsx';
import { call } from '../server.ts';
import { changePassword, newPassword, NewPasswordFields, signOut } from './own-account.tsx';

/** The page starts afresh as the person, at the address that they had asked for. */
function entering(submit: (values: Values) => Promise<unknown>): (values: Values) => Promise<void> {
  return (values) => submit(values).then(() => location.reload());
}

function SignIn(): VNode {
  const submit = entering(({ name = '', secret = '' }) => call('POST sign-in', { name, secret }));
  return (
    <>
      <h1>{shared.signIn.title}</h1>
      <Form submit={submit} buttons={<button>{shared.signIn.go}</button>}>
        <PersonField name="name" label={shared.name} />
        <Field name="secret" type="password" label={shared.password} required />
      </Form>
      <p class="muted">{shared.signIn.forgotten}</p>
    </>
  );
}

function FirstAdministrator(): VNode {
  const { title, intro, token, tokenHint, go } = shared.first;
  const submit = entering(async (values) =>
    call('POST first-administrator', {
      name: values.name ?? '',
      token: values.token ?? '',
      secret: newPassword(values),
    }),
  );
  return (
    <>
      <h1>{title}</h1>
      <p>{intro}</p>
      <Form submit={submit} buttons={<button>{go}</button>}>
        <Field name="token" label={token} hint={tokenHint} isSecret required />
        <PersonField name="name" label={shared.name} />
        <NewPasswordFields />
      </Form>
    </>
  );
}

/** The fingerprint is not shown here, since whoever could forge the certificate could forge this page too. */
function Trusting(): VNode {
  const { title, download, steps, more } = shared.trust;
  return (
    <details class="card">
      <summary>{title}</summary>
      <p>
        <a href="/nongjian-desk.crt">{download}</a>
      </p>
      {steps.map((step) => (
        <p key={step}>{step}</p>
      ))}
      <a href={helpFor(['trusting'])}>{more}</a>
    </details>
  );
}

export function Entrance({ person, needsAdministrator, hasOwnCertificate }: SessionView): VNode {
  const leave = <Button act={signOut}>{shared.own.signOut}</Button>;
  return (
    <section class="narrow entrance">
      {!person && (needsAdministrator ? <FirstAdministrator /> : <SignIn />)}
      {!person && hasOwnCertificate && <Trusting />}
      {person?.state === 'temporary' && (
        <>
          <h1>{shared.own.choose}</h1>
          <Form submit={entering(changePassword)} buttons={[<button key="go">{shared.own.change}</button>, leave]}>
            <Field name="password" type="password" label={shared.own.temporary} required />
            <NewPasswordFields />
          </Form>
        </>
      )}
      {person?.state === 'active' && (
        <>
          <h1>{person.name}</h1>
          <Notice tone="warn">{shared.own.noPost}</Notice>
          {leave}
        </>
      )}
    </section>
  );
}
