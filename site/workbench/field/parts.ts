import type { Address } from '../../../workflows/entry/field/notebook.ts';
import type { FieldProblem, Progress } from '../../../workflows/entry/field/progress.ts';
import type { Finding } from '../../../workflows/judge/results/index.ts';
import { field } from '../../labels/field.ts';
import type { Label } from '../../labels/label.ts';
import { toLabel } from '../../labels/text.ts';
import { workbench } from '../../labels/workbench.ts';
import { byId, fill, h, type Content } from '../../scripts/dom.ts';
import { tag } from '../findings-view.ts';
import { Trouble } from '../trouble.ts';

/** A part of the screen. `update` shows a change of the test without disturbing what is being typed. */
export interface View {
  element: HTMLElement;
  update(): void;
}

/** A view that has no field to type in, and so is simply drawn again. */
export function redrawn(draw: () => Content, attributes: Record<string, string> = {}): View {
  const element = h('div', attributes, draw());
  return { element, update: () => fill(element, draw()) };
}

export function button(
  words: Content,
  act: () => unknown,
  attributes: Record<string, string> = { class: 'secondary' },
): HTMLButtonElement {
  const element = h('button', { type: 'button', ...attributes }, words);
  element.addEventListener('click', () => Promise.resolve().then(act).catch(alarm));
  return element;
}

export function chip(words: Content, pressed: boolean, act: () => unknown, kind = ''): HTMLButtonElement {
  return button(words, act, { class: `chip ${kind}`, 'aria-pressed': String(pressed) });
}

/** Shows, over everything else, what went wrong. */
export function alarm(trouble: unknown): void {
  const isLabel = typeof trouble === 'object' && trouble !== null && 'zh' in trouble;
  const words =
    trouble instanceof Trouble ? trouble.words : isLabel ? (trouble as Label) : workbench.failed(String(trouble));
  const element = byId('alarm', HTMLElement);
  fill(
    element,
    h(
      'p',
      { class: 'notice error' },
      words,
      ' ',
      button(field.dismiss, () => fill(element)),
    ),
  );
}

export function findingLine(
  { item, kind, requirement, observed, outcome, notes }: Finding,
  named = true,
  shown: Content = observed && toLabel(observed),
): Content {
  const judged = kind !== 'figure';
  return h(
    'div',
    { class: 'finding' },
    h(
      'div',
      {},
      named && [h('b', {}, toLabel(item)), ' '],
      shown && [h('span', {}, shown), ' '],
      judged && tag(outcome),
      ' ',
      judged && requirement !== '/' && h('small', {}, toLabel(requirement)),
    ),
    notes.map((note) => h('small', { class: 'note' }, toLabel(note))),
  );
}

export function problemsAt({ problems }: Progress, { table, row }: Address): FieldProblem[] {
  return problems.filter(({ address }) => address?.table === table && address.row === row);
}

export function problemLine({ severity, message }: FieldProblem): Content {
  return h('p', { class: `notice ${severity}` }, toLabel(message));
}

/** The address of a screen of a test, such as `#3/readings/风速`. */
export function linkTo(id: number, ...parts: string[]): string {
  return `#${[id, ...parts].map(encodeURIComponent).join('/')}`;
}
