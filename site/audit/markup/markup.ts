import type { Message, Text } from '../../../workflows/messages/message.ts';
import { escapeMarkup } from '../../../workflows/publish/outputs/markup.ts';
import type { Label } from '../../labels/label.ts';
import { toLabel } from '../../labels/text.ts';

/** HTML in which all text has been escaped. */
export interface Markup {
  html: string;
}

export type Part = Markup | Text | Label | number | false | null | undefined | readonly Part[];

export function bothLanguages(text: Label | Text, tag: 'span' | 'tspan' = 'span'): Markup {
  const { zh, en } = toLabel(text);
  if (zh === en) return { html: escapeMarkup(zh) };
  return {
    html: `<${tag} class="zh">${escapeMarkup(zh)}</${tag}><${tag} class="en" lang="en">${escapeMarkup(en)}</${tag}>`,
  };
}

/** Most of a page's words are fixed, and are put into both languages once. */
const fixedLabels = new WeakMap<Label, string>();
const fixedMessages = new Map<string, string>();

function wordsHtml(words: Label | Message): string {
  if ('key' in words && words.params) return bothLanguages(words).html;
  const known = 'key' in words ? fixedMessages.get(words.key) : fixedLabels.get(words);
  if (known !== undefined) return known;
  const { html } = bothLanguages(words);
  if ('key' in words) fixedMessages.set(words.key, html);
  else fixedLabels.set(words, html);
  return html;
}

/** Digits, Latin letters and common Chinese characters, which is nearly every cell. */
const PLAIN = /^[\w .\-\u4e00-\u9fff]*$/;

export function toHtml(part: Part): string {
  if (typeof part === 'string') return PLAIN.test(part) ? part : escapeMarkup(part);
  if (typeof part === 'number') return String(part);
  if (!part) return '';
  if ('html' in part) return part.html;
  if (!('length' in part)) return wordsHtml(part);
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
