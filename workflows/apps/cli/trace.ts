import type { Command } from 'commander';
import { type Lang, say } from '../../base/messages/index.ts';
import { day, type Translate } from './options.ts';
import type { Day } from '../../base/calendar/day.ts';
import { relianceOn } from '../../station/listings/equipment.ts';
import { type CommonOptions, given, openStation, showListing, withCommonOptions } from './listings.ts';

export function define(command: Command, lang: Lang, t: Translate): void {
  command
    .description(t(say('office.trace')))
    .argument('<number>', t(say('office.trace.number')))
    .option('--from <date>', t(say('lists.announce.from')), day)
    .option('--to <date>', t(say('lists.announce.to')), day);
  withCommonOptions(command, lang).action(async (number: string, options: CommonOptions & { from?: Day; to?: Day }) => {
    const span = { number, from: given(options.from, '--from'), to: options.to ?? options.asOf };
    const station = await openStation(options);
    const listing = relianceOn((await station.check()).dossiers, station.setup.registers?.equipment ?? [], span);
    await showListing(listing, station.details.sample, options, lang);
  });
}
