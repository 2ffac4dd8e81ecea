import type { Message } from '../../../base/messages/index.ts';

export type Parsed<T> = { value: T } | { error: Message };

const MOST_SHOWN = 40;

/** A cell's text, short enough for a message. */
export function shown(text: string): string {
  return text.length > MOST_SHOWN ? `${text.slice(0, MOST_SHOWN).replace(/[\ud800-\udbff]$/, '')}…` : text;
}
