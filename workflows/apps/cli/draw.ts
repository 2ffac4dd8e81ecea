import type { Command } from 'commander';
import { type Lang, say } from '../../base/messages/index.ts';
import { type Translate, wholeNumber } from './options.ts';
import { drawFrom } from '../../station/listings/draw.ts';
import { type CommonOptions, given, showListing, withCommonOptions } from './listings.ts';
import { publicRegister } from './register-source.ts';

export function define(command: Command, lang: Lang, t: Translate): void {
  command
    .description(t(say('office.draw')))
    .option('--seed <words>', t(say('office.draw.seed')))
    .option('--count <n>', t(say('office.draw.count')), wholeNumber)
    .option('--register <file>', t(say('lists.lookup.register')));
  withCommonOptions(command, lang).action(
    async (options: CommonOptions & { seed?: string; count?: number; register?: string }) => {
      const [seed, count] = [given(options.seed?.trim() || undefined, '--seed'), given(options.count, '--count')];
      const register = await publicRegister(options, lang);
      await showListing(drawFrom(register, seed, count), register.sample, options, lang);
    },
  );
}
