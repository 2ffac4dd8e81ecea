import { words } from '../../../base/messages/zh/desk-page.ts';
import type { Badge, ProblemView, Tone } from '../views.ts';

export type Child = Node | string | null | false | undefined | Child[];
type Attributes = Record<string, string | number | boolean | null | undefined | ((event: never) => unknown)>;

const LONG_LIST = 12;

function nodesOf(child: Child): (Node | string)[] {
  return Array.isArray(child) ? child.flatMap(nodesOf) : child ? [child] : [];
}

/** Makes an element. A string among its children is always text, and a function among its attributes is a listener. */
export function h<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === 'function') element.addEventListener(name.slice('on'.length), value as EventListener);
    else if (value !== false && value !== null && value !== undefined)
      element.setAttribute(name, value === true ? '' : String(value));
  }
  element.append(...nodesOf(children));
  return element;
}

export function fill(element: Element, ...children: Child[]): void {
  element.replaceChildren(...nodesOf(children));
}

export function badge({ text, tone }: Badge): HTMLElement {
  return h('span', { class: `badge ${tone}` }, text);
}

export function notice(tone: Tone, ...children: Child[]): HTMLElement {
  return h('div', { class: `notice ${tone}`, role: tone === 'bad' ? 'alert' : null }, children);
}

export function bullets(items: readonly Child[]): HTMLElement {
  return h(
    'ul',
    // A long list scrolls, and the keyboard has to reach it.
    items.length > LONG_LIST ? { class: 'long', tabindex: 0 } : {},
    items.map((item) => h('li', {}, item)),
  );
}

export function table(columns: readonly string[], rows: readonly Child[][]): HTMLElement {
  const head = h(
    'tr',
    {},
    columns.map((column) => h('th', { scope: 'col' }, column)),
  );
  const body = rows.map((cells) =>
    h(
      'tr',
      {},
      cells.map((cell) => h('td', {}, cell)),
    ),
  );
  return h('table', { class: 'plain' }, h('thead', {}, head), h('tbody', {}, body));
}

export function field(label: string, control: HTMLElement, hint = ''): HTMLElement {
  return h('div', { class: 'field' }, h('label', {}, h('span', {}, label), control), hint && h('small', {}, hint));
}

export function select(
  options: readonly (readonly [value: string, text: string])[],
  attributes: Attributes = {},
): HTMLSelectElement {
  return h(
    'select',
    attributes,
    options.map(([value, text]) => h('option', { value }, text)),
  );
}

/** The address of a page of the desk, such as `#/dossier/…/tables/log`. */
export function pathTo(...parts: (string | number)[]): string {
  return `#/${parts.map(encodeURIComponent).join('/')}`;
}

export function cellPath(key: string, { table, line, column }: Pick<ProblemView, 'table' | 'line' | 'column'>): string {
  return table ? pathTo('dossier', key, 'tables', table, line, column ?? 1) : pathTo('dossier', key);
}

/** Each problem's place links to its cell, where its dossier is known. */
export function problemList(problems: readonly ProblemView[], key?: string): Child {
  return (['error', 'warning'] as const).map((severity) => {
    const items = problems
      .filter((problem) => problem.severity === severity)
      .map((problem) => {
        const dossier = problem.dossier ?? key;
        const place = dossier ? h('a', { href: cellPath(dossier, problem) }, problem.place) : problem.place;
        return [place, '：', problem.message];
      });
    return (
      items.length > 0 && notice(severity === 'error' ? 'bad' : 'warn', h('b', {}, words[severity]), bullets(items))
    );
  });
}
