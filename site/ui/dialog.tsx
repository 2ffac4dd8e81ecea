import { type ComponentChildren, render } from 'preact';
import type { Label } from '../labels/label.ts';
import { ui } from '../labels/ui.ts';
import { wordsOf } from './trouble.ts';
import { t } from './words.ts';

/** Opens a dialog, and resolves once it is closed: to what `close` was given, or to nothing after Escape. */
export function openDialog<Answer>(
  title: Label | string,
  draw: (close: (answer?: Answer) => void) => ComponentChildren,
): Promise<Answer | undefined> {
  const dialog = document.createElement('dialog');
  dialog.setAttribute('aria-label', t(title));
  document.body.append(dialog);
  return new Promise((resolve) => {
    const close = (answer?: Answer): void => {
      resolve(answer);
      dialog.close?.();
      render(null, dialog);
      dialog.remove();
    };
    dialog.addEventListener('close', () => close());
    render([<h2 key="title">{t(title)}</h2>, draw(close)], dialog);
    // Phones before iOS 15.4 know no dialog, so there it is a box over the page.
    if (dialog.showModal) dialog.showModal();
    else
      for (const [name, value] of Object.entries({ class: 'box', role: 'dialog', open: '' }))
        dialog.setAttribute(name, value);
  });
}

/** Offers a few answers. Escape gives none, and so does the last button. */
export function choose<Answer extends string>(
  title: Label | string,
  answers: Record<Answer, Label>,
): Promise<Answer | undefined> {
  return openDialog<Answer>(title, (close) => (
    // No answer has the focus, since the next Enter may be meant for the page behind.
    <div class="actions" tabIndex={-1} autofocus>
      {(Object.keys(answers) as Answer[]).map((answer, at) => (
        <button key={answer} class={at > 0 ? 'secondary' : undefined} onClick={() => close(answer)}>
          {t(answers[answer])}
        </button>
      ))}
      <button class="secondary" onClick={() => close()}>
        {t(ui.cancel)}
      </button>
    </div>
  ));
}

export async function tell(words: Label | string): Promise<void> {
  await openDialog(ui.warning, (close) => (
    <>
      <p role="alert">{t(words)}</p>
      <button class="secondary" onClick={() => close()}>
        {t(ui.close)}
      </button>
    </>
  ));
}

/** Does something that a person asked for, and tells them if it fails. */
export async function attempt(work: () => unknown): Promise<void> {
  try {
    await work();
  } catch (error) {
    void tell(wordsOf(error));
  }
}
