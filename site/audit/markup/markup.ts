import type { Text } from '../../../workflows/messages/message.ts';
import { escapeMarkup } from '../../../workflows/publish/outputs/markup.ts';
import { wordsHtml } from '../../labels/html.ts';
import type { Label } from '../../labels/label.ts';

/** HTML in which all text has been escaped. */
export interface Markup {
  html: string;
}

export type Part = Markup | Text | Label | number | false | null | undefined | readonly Part[];

const isList: (part: Part) => part is readonly Part[] = Array.isArray;

export function toHtml(part: Part): string {
  if (typeof part === 'string') return escapeMarkup(part);
  if (typeof part === 'number') return String(part);
  if (!part) return '';
  if (!isList(part)) return 'html' in part ? part.html : wordsHtml(part);
  let html = '';
  for (const each of part) html += toHtml(each);
  return html;
}

/**
 * For what a page has hundreds of (findings, readings, cells), where an Astro component each would take most of the
 * build's time. A string is always escaped, and a label or a message appears in both languages.
 */
export function markup(template: TemplateStringsArray, ...parts: Part[]): Markup {
  let html = template[0] ?? '';
  for (let at = 0; at < parts.length; at += 1) html += toHtml(parts[at]) + (template[at + 1] ?? '');
  return { html };
}

export function joined(parts: readonly Part[], separator: string): Part[] {
  return parts.flatMap((part, at) => (at > 0 ? [separator, part] : [part]));
}

export function tag(tone: string, text: Label | Text): Markup {
  return markup`<span class="tag ${tone}">${text}</span>`;
}
