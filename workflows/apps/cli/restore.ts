import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Command } from 'commander';
import { today } from '../../base/calendar/day.ts';
import { type Lang, Refusal, say, type Text } from '../../base/messages/index.ts';
import { printable } from '../../base/text/printable.ts';
import { progressPrinter } from '../../publish/build/progress.ts';
import type { Translate } from './options.ts';

const USUAL_SITE = 'public';

/** A backup cannot know what was published after it was made. Only the site can tell. */
async function beyondBackup(data: string, site: string): Promise<Text[]> {
  const { Station } = await import('../../station/station.ts');
  const { withCopy } = await import('../../station/published/copy.ts');
  const { knownBeyond } = await import('../../station/issued/adopt/from-site.ts');
  const found = await withCopy(site, async (copy) =>
    knownBeyond(await Station.open({ data, asOf: today() }), copy, data),
  );
  if (found.length === 0) return [say('ledger.restore.same', { site })];
  return [
    say('ledger.restore.beyond', { site, count: found.length }),
    ...found.map((what) => say('ledger.item', { what })),
    say('ledger.restore.wayOut', { data, site }),
  ];
}

export function define(command: Command, lang: Lang, t: Translate): void {
  const print = (text: Text): void => console.log(printable(t(text)));
  command
    .description(t(say('backup.restore')))
    .argument('<file>', t(say('backup.restore.file')))
    .argument('<dir>', t(say('backup.restore.dir')))
    .option('--site <site>', t(say('ledger.restore.site')))
    .addHelpText('after', `\n${t(say('backup.restore.help'))}`)
    .action(async (file: string, dir: string, options: { site?: string }) => {
      const { restore } = await import('../../station/backup/restore.ts');
      const data = await restore(file, dir, {
        onProgress: progressPrinter(process.stderr, lang),
        onRestored({ made, files }) {
          const time = new Date(made).toLocaleString('sv', { timeZone: 'Asia/Shanghai' }).slice(0, 16);
          print(say('backup.restored', { dir, files, time }));
        },
      });
      print(say('backup.restored-data', { data }));
      const { site = existsSync(join(USUAL_SITE, 'register.json')) ? USUAL_SITE : undefined } = options;
      const notCompared = say('ledger.restore.notCompared', { data });
      // The backup is restored, whatever is wrong with the site.
      const lines =
        site === undefined
          ? [notCompared]
          : await beyondBackup(data, site).catch((error: unknown) => {
              if (error instanceof Refusal) return [error.reason, notCompared];
              throw error;
            });
      lines.forEach(print);
    });
}
