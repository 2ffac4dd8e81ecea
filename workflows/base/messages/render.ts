import { en } from './en/index.ts';
import type { Lang, MessageKey, Param } from './message.ts';
import { zh } from './zh/index.ts';

const CATALOGUES: Record<Lang, Record<MessageKey, string>> = { zh, en };
const LIST_SEPARATOR: Record<Lang, string> = { zh: '、', en: ', ' };

export type Render = (text: Param) => string;

/** Gives a function that puts messages into words. `reword` changes a message before its values are put in. */
export function renderer(lang: Lang, reword = (message: string): string => message): Render {
  /** Each message is cut at its placeholders, whose names stand at the odd places. */
  const templates = new Map<MessageKey, string[]>();
  return function inWords(text): string {
    if (typeof text === 'string') return text;
    if (typeof text !== 'object') return String(text);
    if (!('key' in text)) return text.map(inWords).join(LIST_SEPARATOR[lang]);
    const { key, params } = text;
    let parts = templates.get(key);
    if (!parts) templates.set(key, (parts = reword(CATALOGUES[lang][key]).split(/\{(\w+)\}/)));
    let words = parts[0] ?? '';
    for (let at = 1; at < parts.length; at += 2) words += inWords(params?.[parts[at] ?? ''] ?? '') + parts[at + 1];
    return words;
  };
}

const RENDERERS: Record<Lang, Render> = { zh: renderer('zh'), en: renderer('en') };

export function render(text: Param, lang: Lang): string {
  return RENDERERS[lang](text);
}
