import { en } from './en/index.ts';
import type { Lang, MessageKey, Param } from './message.ts';
import { zh } from './zh/index.ts';

const CATALOGUES: Record<Lang, Record<MessageKey, string>> = { zh, en };
const LIST_SEPARATOR: Record<Lang, string> = { zh: '、', en: ', ' };

/** Each message cut at its placeholders, whose names stand at the odd places. */
const TEMPLATES: Record<Lang, Partial<Record<MessageKey, string[]>>> = { zh: {}, en: {} };

export function render(text: Param, lang: Lang): string {
  if (typeof text !== 'object') return String(text);
  if (!('key' in text)) return text.map((part) => render(part, lang)).join(LIST_SEPARATOR[lang]);
  const parts = (TEMPLATES[lang][text.key] ??= CATALOGUES[lang][text.key].split(/\{(\w+)\}/));
  return parts.reduce((words, part, index) => words + (index % 2 ? render(text.params?.[part] ?? '', lang) : part));
}
