import type { Command } from 'commander';
import type { ExamineOptions } from '../history/verify/examine.ts';
import { say, type Lang, type Text } from '../messages/message.ts';
import { Refusal } from '../messages/problem.ts';
import { render } from '../messages/render.ts';
import { isFolder } from '../register/files.ts';
import { asOfOption, dataOption, outlinesOption } from './options.ts';
import { printable } from './terminal.ts';

export function define(command: Command, lang: Lang): void {
  const t = (text: Text): string => render(text, lang);
  command
    .description(t(say('history.verify')))
    .argument('<file>', t(say('history.verify.file')))
    .addOption(dataOption(lang))
    .addOption(asOfOption(lang))
    .addOption(outlinesOption(lang))
    .addHelpText('after', `\n${t(say('history.verify.help'))}`)
    .action(async (file: string, options: ExamineOptions) => {
      const { readProvenance } = await import('../history/log.ts');
      const { examine } = await import('../history/verify/examine.ts');
      const { readSuspect } = await import('../history/verify/suspect.ts');
      const { explain } = await import('./verify-wording.ts');
      const suspect = await readSuspect(file);
      if (!isFolder(options.data)) throw new Refusal(say('register.noSuchFolder', { dir: options.data }));
      const examination = await examine(suspect, options);
      const identical = examination.outcome === 'identical';
      const provenance = identical ? (await readProvenance(options.data))(examination.dir) : null;
      for (const line of explain(examination, suspect.identity, provenance)) console.log(printable(t(line)));
      process.exitCode = identical ? 0 : 1;
    });
}
