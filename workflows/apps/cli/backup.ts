import type { Command } from 'commander';
import { type Lang, Refusal, say } from '../../base/messages/index.ts';
import { printable } from '../../base/text/printable.ts';
import { progressPrinter } from '../../publish/build/progress.ts';
import { dataOption, type Translate } from './options.ts';

export function define(command: Command, lang: Lang, t: Translate): void {
  command
    .description(t(say('backup.about')))
    .addOption(dataOption(lang))
    .option('--out <file>', t(say('backup.out')))
    .addHelpText('after', `\n${t(say('backup.help'))}`)
    .action(async ({ data, out }: { data: string; out?: string }) => {
      if (!out) throw new Refusal(say('backup.needs-out'));
      const { backUp } = await import('../../station/backup/backup.ts');
      const { files, bytes, history, notices } = await backUp({
        data,
        out,
        onProgress: progressPrinter(process.stderr, lang),
      });
      const written = say('backup.written', { out, files, megabytes: Math.max(bytes / 2 ** 20, 0.1).toFixed(1) });
      for (const line of [written, ...notices, say('backup.personal')]) console.log(printable(t(line)));
      process.exitCode = history === 'unchecked' ? 1 : 0;
    });
}
