import type { Command } from 'commander';
import { today } from '../../base/calendar/day.ts';
import { type Lang, Refusal, say } from '../../base/messages/index.ts';
import { asOfOption, dataOption, type Translate } from './options.ts';
import { printable } from '../../base/text/printable.ts';
import { numberProposer } from '../../station/numbers.ts';
import { aligned } from './columns.ts';
import { type CommonOptions, openStation } from './listings.ts';

export function define(command: Command, lang: Lang, t: Translate): void {
  command
    .description(t(say('office.numbers')))
    .addOption(dataOption(lang))
    .addOption(asOfOption(lang))
    .action(async (options: CommonOptions) => {
      // An earlier day chooses the year, and hides no number.
      const asOf = options.asOf > today() ? options.asOf : today();
      const propose = await numberProposer(await openStation({ ...options, asOf }));
      const rows: string[][] = [];
      for (const kind of ['专项', '推广'] as const) {
        const { report = '', certificate = '' } = propose(kind, options.asOf.slice(0, 4));
        if (!report && !certificate) throw new Refusal(say('office.noPatterns'), 1);
        rows.push([t(say(`kind.${kind}`)), report, certificate].map(printable));
      }
      console.log(
        aligned([['', t(say('office.column.report')), t(say('office.column.certificate'))], ...rows], '').join('\n'),
      );
    });
}
