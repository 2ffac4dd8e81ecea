import type { Reading } from '../../../workflows/records/outline/outline.ts';
import { field } from '../../labels/field.ts';
import { h } from '../../scripts/dom.ts';
import { language } from '../../scripts/language.ts';
import { button } from './parts.ts';

/** What stands between the figures of one value. A plain number has none, and its key says "not applicable". */
const SEPARATORS: Partial<Record<Reading['type'], string>> = { 范围: '～', 尺寸: '×' };

/** The phone's own number pads lack a minus sign or a point, and cover the readings. Words are typed as usual. */
export function keypad({ type, choices }: Reading, input: HTMLInputElement, record: () => unknown): HTMLElement {
  const enter = button(field.record, record, { class: 'enter' });
  if (type === '文字') {
    const choose = (word: string): unknown => {
      input.value = word;
      return record();
    };
    return h(
      'div',
      { class: 'words' },
      choices.map((word) => button(word, () => choose(word))),
      enter,
    );
  }
  input.inputMode = 'none';
  const key = (text: string): HTMLElement => button(text, () => (input.value += text));
  const erase = button('←', () => (input.value = input.value.slice(0, -1)), {
    class: 'secondary',
    'aria-label': field.backspace[language()],
  });
  const keys = (texts: string): HTMLElement[] => [...texts].map(key);
  const pad = h('div', { class: 'keys' }, keys('789'), erase, keys(`456-123${SEPARATORS[type] ?? '/'}0.`), enter);
  // The field keeps the focus, so that a keyboard's Enter records the reading and does not press the last key again.
  pad.addEventListener('mousedown', (event) => event.preventDefault());
  return pad;
}
