const PAUSE_MS = 350;

/** Calls back when typing pauses, but not while an input method is still composing, and not after a submit. */
export function onPause(input: HTMLInputElement, callback: () => void): void {
  let timer: number | undefined;
  const wait = (event: Event): void => {
    clearTimeout(timer);
    if (!(event instanceof InputEvent && event.isComposing)) timer = window.setTimeout(callback, PAUSE_MS);
  };
  input.addEventListener('input', wait);
  input.addEventListener('compositionend', wait);
  input.form?.addEventListener('submit', () => clearTimeout(timer));
}
