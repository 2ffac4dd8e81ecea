import { type ComponentChild, render } from 'preact';
import type { Label } from '../labels/label.ts';
import { language } from '../scripts/language.ts';

/** Gives a label in the page's language. A string is a person's own text, or is Chinese in both. */
export function t(words: Label | string): string {
  return typeof words === 'string' ? words : words[language()];
}

/** Draws a page into an element, and again when its language is switched. */
export function mount(element: Element, draw: () => ComponentChild): void {
  render(draw(), element);
  new MutationObserver(() => render(draw(), element)).observe(document.documentElement, { attributeFilter: ['lang'] });
}
