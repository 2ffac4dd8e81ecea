import type { Command } from 'commander';
import { type Lang, say, type Text } from '../../base/messages/index.ts';
import { printable } from '../../base/text/printable.ts';
import { progressPrinter } from '../../publish/build/progress.ts';
import type { Translate } from './options.ts';

export function define(command: Command, lang: Lang, t: Translate): void {
  const print = (text: Text): void => console.log(printable(t(text)));
  command
    .description(t(say('backup.restore')))
    .argument('<file>', t(say('backup.restore.file')))
    .argument('<dir>', t(say('backup.restore.dir')))
    .addHelpText('after', `\n${t(say('backup.restore.help'))}`)
    .action(async (file: string, dir: string) => {
      const { restore } = await import('../../station/backup/restore.ts');
      const data = await restore(file, dir, {
        onProgress: progressPrinter(process.stderr, lang),
        onRestored({ made, files }) {
          const time = new Date(made).toLocaleString('sv', { timeZone: 'Asia/Shanghai' }).slice(0, 16);
          print(say('backup.restored', { dir, files, time }));
        },
      });
      print(say('backup.restored-data', { data }));
    });
}
