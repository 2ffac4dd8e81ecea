import type { Label } from '../labels/label.ts';
import { t } from './words.ts';

const TOAST_MS = 3000;
const element = Object.assign(document.createElement('div'), { id: 'toast' });
element.setAttribute('aria-live', 'polite');
document.body.append(element);
let timer: ReturnType<typeof setTimeout> | undefined;

/** Says for a moment that something has been done. */
export function toast(words: Label | string): void {
  element.textContent = t(words);
  clearTimeout(timer);
  timer = setTimeout(() => (element.textContent = ''), TOAST_MS);
}
