import { join } from 'node:path';
import type { Command } from 'commander';
import { reasonOf } from '../../base/disk/index.ts';
import { type Lang, Refusal, say } from '../../base/messages/index.ts';
import type { Translate } from './options.ts';

async function compileTemplates(dir: string): Promise<void> {
  const { shipRenderer } = await import('../../publish/build/renderer/cache.ts');
  const { readSources } = await import('../../base/sources.ts');
  await shipRenderer(readSources(), dir);
}

export function define(command: Command, lang: Lang, t: Translate): void {
  command
    .description(t(say('history.init')))
    .argument('<dir>', t(say('history.init.dir')))
    .option('--name <name>', t(say('history.init.name')))
    .option('--url <url>', t(say('history.init.url')))
    .addHelpText('after', `\n${t(say('history.init.help'))}`)
    .action(async (dir: string, { name = '（请填写机构名称）', url = '' }: { name?: string; url?: string }) => {
      const { startStation } = await import('../init/station.ts');
      const { written, kept, repository } = await startStation(dir, { name, url }, compileTemplates).catch(
        (error: Error) => {
          throw 'syscall' in error ? new Refusal(say('history.init.failed', { dir, code: reasonOf(error) })) : error;
        },
      );
      const lines = [
        ...written.map((path) => say('history.init.written', { path: join(dir, path) })),
        ...kept.map((path) => say('history.init.kept', { path: join(dir, path) })),
        '',
        ...(repository === 'existing' ? [] : [say(`history.init.${repository}`)]),
        say('history.init.private'),
        say('history.init.next', { station: join(dir, 'data', 'station.csv'), readme: join(dir, 'README.md') }),
      ];
      for (const line of lines) console.log(t(line));
    });
}
