import { Option } from 'commander';
import { type Day, isDay, today } from '../../base/calendar/day.ts';
import { type Lang, Refusal, say } from '../../base/messages/index.ts';
import type { Text } from '../../base/messages/message.ts';
import { render } from '../../base/messages/render.ts';

/** Puts words into the language of the call. */
export type Translate = (text: Text) => string;

export function day(text: string): Day {
  if (!isDay(text)) throw new Refusal(say('cli.badDate', { text }));
  return text;
}

export function asOfOption(lang: Lang): Option {
  return new Option('--as-of <date>', render(say('cli.asOf'), lang))
    .argParser(day)
    .default(today(), render(say('cli.today'), lang));
}

export function dataOption(lang: Lang): Option {
  return new Option('--data <dir>', render(say('cli.data'), lang)).default('data');
}

export function outlinesOption(lang: Lang): Option {
  return new Option('--outlines <dir>', render(say('cli.outlines'), lang));
}

export function portNumber(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new Refusal(say('publish.bad-port', { text }));
}

export function wholeNumber(text: string): number {
  if (/^[1-9]\d{0,8}$/.test(text)) return Number(text);
  throw new Refusal(say('office.badNumber', { text }));
}
