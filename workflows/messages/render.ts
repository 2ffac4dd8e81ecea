import { en } from './en/index.ts';
import type { Lang, MessageKey, Param } from './message.ts';
import { zh } from './zh/index.ts';

const CATALOGUES: Record<Lang, Record<MessageKey, string>> = { zh, en };
const LIST_SEPARATOR: Record<Lang, string> = { zh: '、', en: ', ' };

export function render(text: Param, lang: Lang): string {
  if (typeof text !== 'object') return String(text);
  if (!('key' in text)) return text.map((part) => render(part, lang)).join(LIST_SEPARATOR[lang]);
  return CATALOGUES[lang][text.key].replace(/\{(\w+)\}/g, (_, name: string) => render(text.params?.[name] ?? '', lang));
}
