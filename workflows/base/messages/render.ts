import { en } from './en/index.ts';
import type { Lang, MessageKey, Param } from './message.ts';
import { zh } from './zh/index.ts';

const CATALOGUES: Record<Lang, Record<MessageKey, string>> = { zh, en };
const LIST_SEPARATOR: Record<Lang, string> = { zh: '、', en: ', ' };

/** Each message cut at its placeholders, whose names stand at the odd places. */
const TEMPLATES: Record<Lang, Map<MessageKey, string[]>> = { zh: new Map(), en: new Map() };

export function render(text: Param, lang: Lang): string {
  if (typeof text === 'string') return text;
  if (typeof text !== 'object') return String(text);
  if (!('key' in text)) return text.map((part) => render(part, lang)).join(LIST_SEPARATOR[lang]);
  const { key, params } = text;
  const templates = TEMPLATES[lang];
  let parts = templates.get(key);
  if (!parts) templates.set(key, (parts = CATALOGUES[lang][key].split(/\{(\w+)\}/)));
  let words = parts[0] ?? '';
  for (let at = 1; at < parts.length; at += 2) words += render(params?.[parts[at] ?? ''] ?? '', lang) + parts[at + 1];
  return words;
}
