import type { Command } from 'commander';
import { type Lang, say } from '../../base/messages/index.ts';
import type { Translate } from './options.ts';
import { isDataFolder } from '../../station/files/folder.ts';
import { recordSheets } from '../../station/record-sheets.ts';
import { Station } from '../../station/station.ts';
import { type CommonOptions, given, withCommonOptions } from './listings.ts';
import { findOutline, findVariant } from './new.ts';
import { writeOut } from './register-source.ts';

export function define(command: Command, lang: Lang, t: Translate): void {
  command
    .description(t(say('office.sheets')))
    .argument('<outline>', t(say('forms.new.outline')))
    .option('--variant <name>', t(say('forms.new.variant')));
  withCommonOptions(command, lang, ['.pdf']).action(
    async (name: string, options: CommonOptions & { variant?: string }) => {
      const [out, outline] = [given(options.out, '--out'), findOutline(name, options.data, options, lang)];
      const station = await Station.open({ ...options, data: isDataFolder(options.data) ? options.data : null });
      writeOut(out, await recordSheets(station, outline, { variant: findVariant(outline, options.variant) }), lang);
    },
  );
}
