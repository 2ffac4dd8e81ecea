import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { words } from '../labels/desk.ts';
import { tell } from '../ui/dialog.tsx';
import { ask, Field } from '../ui/form.tsx';
import { useListener } from '../ui/hooks.ts';
import { type Answer, call, type Input, type Name, refresh, Refused } from './server.ts';
import { shared } from '../labels/shared-desk.ts';
import { signedIn } from './shared/session.tsx';

/** Each tab has its own person, and a new tab starts with the last one named. */
let person = sessionStorage.getItem('person') ?? localStorage.getItem('person') ?? '';
sessionStorage.setItem('person', person);

export function knownPerson(): string {
  return signedIn()?.name ?? person;
}

export function setPerson(name: string): void {
  person = name.trim();
  for (const storage of [sessionStorage, localStorage]) storage.setItem('person', person);
  dispatchEvent(new Event('person'));
}

export function PersonField(props: { name: string; label: string; hint?: string }): VNode {
  return <Field {...props} required maxLength={60} pattern=".*[\p{L}\p{N}].*" />;
}

async function askPerson(): Promise<unknown> {
  const { title, label, hint } = words.person;
  const body = <PersonField name="name" {...{ label, hint }} />;
  return ask({ title, body, initial: { name: person }, submit: ({ name = '' }) => setPerson(name) });
}

export function PersonButton(): VNode {
  const [, setShown] = useState(person);
  useListener(window, 'person', () => setShown(person));
  return <button onClick={askPerson}>{person ? words.person.change(person) : words.person.label}</button>;
}

/** Takes `by` out of each member of a union. */
export type Unsigned<Request> = Request extends unknown ? Omit<Request, 'by'> : never;

/** Puts the desk's question to the person, and gives what to add to the request if they agree. */
async function answerTo(field: string, { words: title }: Refused): Promise<object | undefined> {
  if (field !== 'password') return (await ask({ title, grave: true })) && { [field]: true };
  return ask({ title, body: <Field name={field} type="password" label={shared.password} required /> });
}

/** Sends a change in the person's name, and asks whatever the desk wants confirmed. Null if they decline. */
export async function send<Route extends Name>(
  route: Route,
  input: Unsigned<Input<Route>>,
): Promise<Answer<Route> | null> {
  if (!knownPerson() && !(await askPerson())) return null;
  try {
    const answer = await call(route, { ...(input as object), by: knownPerson() } as Input<Route>);
    const { warning } = answer as { warning?: string | null };
    if (warning) void tell(warning);
    refresh();
    return answer;
  } catch (error) {
    if (!(error instanceof Refused) || !error.confirm) throw error;
    const more = await answerTo(error.confirm, error);
    return more ? send(route, { ...(input as object), ...more } as typeof input) : null;
  }
}
