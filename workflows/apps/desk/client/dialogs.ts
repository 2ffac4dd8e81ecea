import { words } from '../../../base/messages/zh/desk-page.ts';
import type { Saved } from '../views.ts';
import { type Child, field, fill, h, notice } from './dom.ts';
import { post, Refused } from './server.ts';
import { NEEDS_CONFIRMATION } from './statuses.ts';

const TOAST_MS = 3000;
let toastTimer: ReturnType<typeof setTimeout> | undefined;

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export function toast(text: string): void {
  const element = document.querySelector('#toast') as HTMLElement;
  fill(element, text);
  clearTimeout(toastTimer);
  toastTimer = setTimeout(() => fill(element), TOAST_MS);
}

export function openDialog(label: string, ...children: Child[]): HTMLDialogElement {
  const dialog: HTMLDialogElement = h('dialog', { 'aria-label': label, onclose: () => dialog.remove() }, children);
  document.body.append(dialog);
  dialog.showModal();
  return dialog;
}

/** A form that shows why its submission failed, keeps what was typed, and cannot be sent twice at once. */
export function form(submit: () => unknown, fields: Child, buttons: Child): HTMLFormElement {
  const failure = h('div');
  const actions = h('fieldset', { class: 'actions' }, buttons);
  const onsubmit = async (event: Event): Promise<void> => {
    event.preventDefault();
    if (actions.disabled) return;
    fill(failure);
    actions.disabled = true;
    try {
      await submit();
    } catch (error) {
      fill(failure, notice('bad', messageOf(error)));
    } finally {
      actions.disabled = false;
    }
  };
  return h('form', { onsubmit }, fields, failure, actions);
}

interface Question {
  title: string;
  body?: Child;
  yes?: string;
  /** The answer is hard to take back, so Enter does not give it. */
  grave?: boolean;
  /** The dialog stays open if this fails or returns false. */
  submit?: () => unknown;
}

/** Resolves to whether the person agreed. */
export function ask({ title, body, yes = words.ok, grave = false, submit }: Question): Promise<boolean> {
  const agree = async (): Promise<void> => {
    if ((await submit?.()) !== false) dialog.close('yes');
  };
  const buttons = [
    h('button', { class: grave ? 'danger' : 'primary' }, yes),
    h('button', { type: 'button', autofocus: grave, onclick: () => dialog.close() }, words.cancel),
  ];
  const dialog = openDialog(title, h('h2', {}, title), form(agree, body, buttons));
  return new Promise((resolve) => dialog.addEventListener('close', () => resolve(dialog.returnValue === 'yes')));
}

export function tell(text: string): void {
  const dialog = openDialog(
    words.warning,
    h('p', {}, text),
    h('button', { onclick: () => dialog.close() }, words.close),
  );
}

/** A listener whose failure is shown to the person. */
export function attempt<Args extends unknown[]>(work: (...args: Args) => unknown): (...args: Args) => Promise<void> {
  return async (...args) => {
    try {
      await work(...args);
    } catch (error) {
      tell(messageOf(error));
    }
  };
}

export function knownPerson(): string {
  return localStorage.getItem('person') ?? '';
}

export function setPerson(name: string): void {
  localStorage.setItem('person', name.trim());
  dispatchEvent(new Event('person'));
}

export function personInput(): HTMLInputElement {
  return h('input', { required: true, maxlength: 60, pattern: '.*[\\p{L}\\p{N}].*', value: knownPerson() });
}

export function askPerson(): Promise<boolean> {
  const name = personInput();
  const { title, label, hint } = words.person;
  return ask({ title, body: field(label, name, hint), submit: () => setPerson(name.value) });
}

/** Sends a change in the person's name, and asks whatever the desk wants confirmed. Null if they decline. */
export async function send<Answer extends Saved>(name: string, body: object): Promise<Answer | null> {
  if (!knownPerson() && !(await askPerson())) return null;
  try {
    const answer = await post<Answer>(name, { ...body, by: knownPerson() });
    if (answer.warning) tell(answer.warning);
    return answer;
  } catch (error) {
    if (!(error instanceof Refused) || error.status !== NEEDS_CONFIRMATION) throw error;
    return (await ask({ title: error.message, grave: true })) ? send(name, { ...body, confirmed: true }) : null;
  }
}
