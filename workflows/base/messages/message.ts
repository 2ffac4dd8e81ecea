import type { zh } from './zh/index.ts';

export type Lang = 'zh' | 'en';
export type MessageKey = keyof typeof zh;

/** Words not yet put into a language. It is plain data, so it crosses workers and caches. */
export interface Message {
  key: MessageKey;
  params?: Record<string, Param>;
}

/** A string is the user's or the outline's own text, and is the same in every language. */
export type Text = string | Message;
/** An array is rendered as a list, with the language's separator. */
export type Param = Text | number | readonly Text[];

type Placeholders<S> = S extends `${string}{${infer Name}}${infer Rest}` ? Name | Placeholders<Rest> : never;
type Arguments<K extends MessageKey> = [Placeholders<(typeof zh)[K]>] extends [never]
  ? []
  : [Record<Placeholders<(typeof zh)[K]>, Param>];

/** The compiler holds the parameters to the `{placeholders}` of the Chinese catalogue. */
export function say<K extends MessageKey>(key: K, ...[params]: Arguments<K>): Message {
  return params ? { key, params } : { key };
}
