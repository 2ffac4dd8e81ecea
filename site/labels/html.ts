import type { Message, Text } from '../../workflows/messages/message.ts';
import { escapeMarkup } from '../../workflows/publish/outputs/markup.ts';
import type { Label } from './label.ts';
import { toLabel } from './text.ts';

export function inBothLanguages(text: Label | Text, tag: 'span' | 'tspan' = 'span'): string {
  const { zh, en } = toLabel(text);
  if (zh === en) return escapeMarkup(zh);
  // Joined, it is one string. Added up, it would be a tree of parts that every page with these words must walk again.
  return [
    `<${tag} class="zh">`,
    escapeMarkup(zh),
    `</${tag}><${tag} class="en" lang="en">`,
    escapeMarkup(en),
    `</${tag}>`,
  ].join('');
}

/** Most of a page's words are fixed, and are put into both languages once. */
const fixedLabels = new WeakMap<Label, string>();
const fixedMessages = new Map<string, string>();

function isFixed(words: Label | Text): words is Label | Message {
  return typeof words === 'object' && ('zh' in words || ('key' in words && !words.params));
}

export function wordsHtml(words: Label | Text): string {
  if (!isFixed(words)) return inBothLanguages(words);
  let html = 'key' in words ? fixedMessages.get(words.key) : fixedLabels.get(words);
  if (html !== undefined) return html;
  html = inBothLanguages(words);
  if ('key' in words) fixedMessages.set(words.key, html);
  else fixedLabels.set(words, html);
  return html;
}
