import type { MessageKey, Text } from '../../workflows/base/messages/index.ts';
import { escapeMarkup } from '../../workflows/publish/pages/markup.ts';
import { memoised } from '../../workflows/base/text/memo.ts';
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

const MOST_LABELS = 5000;
/** Most of a page's words come again and again, and are put into both languages once. A label goes by its Chinese. */
const labels = new Map<string, { en: string; html: string }>();
const fixedMessage = memoised(MOST_LABELS, (key) => inBothLanguages({ key: key as MessageKey }));

function labelHtml(words: Label): string {
  const known = labels.get(words.zh);
  if (known?.en === words.en) return known.html;
  const html = inBothLanguages(words);
  if (labels.size >= MOST_LABELS) labels.clear();
  labels.set(words.zh, { en: words.en, html });
  return html;
}

export function wordsHtml(words: Label | Text): string {
  if (typeof words !== 'object') return escapeMarkup(words);
  if ('zh' in words) return labelHtml(words);
  return 'key' in words && !words.params ? fixedMessage(words.key) : inBothLanguages(words);
}
