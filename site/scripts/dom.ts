import type { Label } from '../labels/label.ts';

/** A string is always text, never markup. A label appears in both languages, as with `T.astro`. */
export type Content = Node | string | Label | false | null | undefined | Content[];

function nodes(content: Content): (Node | string)[] {
  if (!content) return [];
  if (Array.isArray(content)) return content.flatMap(nodes);
  if (typeof content === 'string' || content instanceof Node) return [content];
  if (content.zh === content.en) return [content.zh];
  return [h('span', { class: 'zh' }, content.zh), h('span', { class: 'en', lang: 'en' }, content.en)];
}

export function h<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string> = {},
  ...content: Content[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.append(...nodes(content));
  return element;
}

/** A page's controls start disabled, because a click or a file that came before its script would be lost. */
export function enableControls(): void {
  document.querySelectorAll('main [disabled]').forEach((control) => control.removeAttribute('disabled'));
}

export function fill(element: Element, ...content: Content[]): void {
  const children = nodes(content);
  element.textContent = '';
  element.append(...children);
}

/** An element that the page is known to have. */
export function byId<Type extends HTMLElement>(id: string, type: new () => Type): Type {
  const element = document.getElementById(id);
  if (element instanceof type) return element;
  throw new Error(`The page has no ${type.name} #${id}`);
}

/** Tells `NeedsScript.astro` that the page's script is running. */
export function markStarted(): void {
  document.documentElement.setAttribute('data-started', '');
}

/** A link to a path from the site's root. */
export function siteUrl(path: string): string {
  return (document.documentElement.dataset.root ?? './') + encodeURI(path);
}
