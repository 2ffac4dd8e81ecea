import type { Command } from 'commander';
import { type Lang, Refusal, say, type Text } from '../../base/messages/index.ts';
import { printable } from '../../base/text/printable.ts';
import { keepHeapSmall } from '../../base/workers/heap.ts';
import type { BuildOptions, Built } from '../../publish/build/build.ts';
import { progressPrinter } from '../../publish/build/progress.ts';
import { asOfOption, dataOption, outlinesOption, type Translate } from './options.ts';

const MOST_WORKERS = 64;

function workerCount(text: string): number {
  if (/^[1-9]\d*$/.test(text) && Number(text) <= MOST_WORKERS) return Number(text);
  throw new Refusal(say('publish.bad-workers', { text, most: MOST_WORKERS }));
}

function summary({ site, dossiers, published, reused, listed, warnings, files, notices }: Built, out: string): Text[] {
  const edition = say(site.station.scope === 'all' ? 'publish.edition-all' : 'publish.edition-certified');
  return [
    say('publish.built', { out, edition, asOf: site.asOf, files }),
    say('publish.built-counts', { dossiers, published, reused }),
    ...(listed > 0 ? [say('lists.built', { listed })] : []),
    ...(warnings > 0 ? [say('publish.built-warnings', { warnings })] : []),
    ...notices,
  ];
}

export function define(command: Command, lang: Lang, t: Translate): void {
  command
    .description(t(say('publish.build')))
    .addOption(dataOption(lang))
    .option('--out <dir>', t(say('publish.build-out')), 'public')
    .addOption(asOfOption(lang))
    .option('--at <commit>', t(say('publish.build-at')))
    .addOption(outlinesOption(lang))
    .option('--keep-going', t(say('publish.build-keep-going')))
    .option('--issued-only', t(say('ledger.build.issuedOnly')))
    .option('--workers <n>', t(say('publish.build-workers')), workerCount)
    .option('--cache <dir>', t(say('publish.build-cache')))
    .addHelpText('after', `\n${t(say('publish.build-help'))}`)
    .action(async (options: BuildOptions) => {
      const { build } = await import('../../publish/build/build.ts');
      keepHeapSmall();
      const result = await build({ ...options, onProgress: progressPrinter(process.stderr, lang) });
      const errors = Array.isArray(result) ? result : result.errors;
      if (!Array.isArray(result))
        for (const line of summary(result, options.out)) console.log(t(line).split('\n').map(printable).join('\n'));
      if (errors.length === 0) return;
      const { formatProblem } = await import('./problems.ts');
      for (const { problem, folder } of errors) console.error(`\n${formatProblem(problem, folder, lang)}`);
      const facts = { errors: errors.length, out: options.out };
      console.error(`\n${t(Array.isArray(result) ? say('publish.stopped', facts) : say('publish.kept-going', facts))}`);
      process.exitCode = 1;
    });
}
