import type { Command } from 'commander';
import { type Lang, say } from '../../base/messages/index.ts';
import type { Translate } from './options.ts';
import { forReviewer } from '../../station/listings/for-reviewer.ts';
import { type CommonOptions, findDossier, showListing, withCommonOptions } from './listings.ts';

export function define(command: Command, lang: Lang, t: Translate): void {
  withCommonOptions(
    command.description(t(say('office.review'))).argument('<dossier>', t(say('office.dossier'))),
    lang,
  ).action(async (name: string, options: CommonOptions) => {
    const [station, folder] = await findDossier(name, options);
    await showListing(await forReviewer(station, folder), station.details.sample, options, lang);
  });
}
