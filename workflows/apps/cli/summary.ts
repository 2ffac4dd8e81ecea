import type { Command } from 'commander';
import { type Lang, say } from '../../base/messages/index.ts';
import { type Translate, wholeNumber } from './options.ts';
import { yearSummary } from '../../station/listings/year.ts';
import { type CommonOptions, openStation, showListing, withCommonOptions } from './listings.ts';

export function define(command: Command, lang: Lang, t: Translate): void {
  command.description(t(say('office.summary'))).option('--year <year>', t(say('office.summary.year')), wholeNumber);
  withCommonOptions(command, lang).action(async (options: CommonOptions & { year?: number }) => {
    const { asOf, year = asOf.slice(0, 4) } = options;
    const station = await openStation(options);
    const all = (await station.check()).dossiers.map(({ appraisal }) => appraisal);
    await showListing(
      yearSummary(all, station.details.name, String(year), asOf),
      station.details.sample,
      options,
      lang,
    );
  });
}
