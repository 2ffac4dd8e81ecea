import type { Command } from 'commander';
import { today } from '../../base/calendar/day.ts';
import { type Lang, Refusal, say, type Text } from '../../base/messages/index.ts';
import { printable } from '../../base/text/printable.ts';
import { progressPrinter } from '../../publish/build/progress.ts';
import { keysFrom } from '../../publish/hosting/bucket.ts';
import type { Destination, Published } from '../../publish/hosting/publish.ts';
import type { GoesBack } from '../../station/published/steps-back.ts';
import { untilInterrupted } from './interrupt.ts';
import { dataOption, type Translate } from './options.ts';

const MOST_NAMED = 10;

interface Options {
  out: string;
  data: string;
  folder?: string;
  zip?: string;
  since?: string;
  previous?: string;
  bucket?: string;
  endpoint?: string;
  cname?: boolean;
  prefix?: string;
  region?: string;
  pathStyle?: boolean;
  internal?: boolean;
  allowOlder?: boolean;
  dryRun?: boolean;
}

function destinationOf(options: Options): Destination {
  const { folder, zip, since, previous, bucket, endpoint, cname, prefix, region, pathStyle } = options;
  if ([folder, zip, bucket || cname].filter(Boolean).length !== 1) throw new Refusal(say('hosting.one-destination'));
  if ((since ?? previous) !== undefined && !zip)
    throw new Refusal(
      say('hosting.only-with', { options: since === undefined ? '--previous' : '--since', main: '--zip' }),
    );
  if ((endpoint || prefix || region || pathStyle) && !bucket && !cname) {
    const flags = ['--endpoint', '--prefix', '--region', '--path-style'];
    throw new Refusal(say('hosting.only-with', { options: flags, main: '--bucket' }));
  }
  if (folder) return { kind: 'folder', dir: folder };
  if (zip) return { kind: 'zip', file: zip, since, previous };
  if (!endpoint) throw new Refusal(say('hosting.no-endpoint'));
  return { kind: 's3', endpoint, bucket, cname, prefix, region, pathStyle, keys: keysFrom(process.env) };
}

function* summary(published: Published, options: Options): Iterable<Text> {
  const { to, asOf, sent, removed, unchanged, leftOut, undone, cleared, kept } = published;
  if (undone.length > 0) yield* [say('ledger.publish.undone'), ...undone];
  yield* cleared;
  const counts = { to, asOf, sent: sent.length, removed: removed.length, unchanged };
  if (options.dryRun) {
    yield* sent.map((path) => `+ ${path}`);
    yield* removed.map((path) => `- ${path}`);
    yield say('hosting.would', counts);
  } else if (options.zip) {
    yield say('hosting.packed', counts);
    yield options.since ? say('hosting.packed-changes', counts) : say('hosting.packed-whole');
  } else yield say('hosting.published', counts);
  if (options.zip && !options.since && !options.previous) yield say('ledger.publish.notCompared');
  if (kept > 0) yield say('ledger.publish.kept', { count: kept });
  if (asOf !== today()) yield say('hosting.not-today', { asOf });
  if (leftOut.length > 0) yield say('hosting.left-out', { count: leftOut.length, paths: leftOut.slice(0, MOST_NAMED) });
}

/** Names each step back, and says where the missing facts can be had. */
function* refusal({ reason, stepsBack }: GoesBack, { folder, zip, previous }: Options): Iterable<Text> {
  yield* [reason, ...stepsBack];
  const from = folder ?? previous ?? say(zip ? 'ledger.publish.wholeCopy' : 'ledger.publish.siteAddress');
  if (reason.key === 'ledger.publish.goesBack') yield say('ledger.publish.wayOut', { from });
}

export function define(command: Command, lang: Lang, t: Translate): void {
  command
    .description(t(say('hosting.publish')))
    .option('--out <dir>', t(say('publish.serve-out')), 'public')
    .option('--folder <dir>', t(say('hosting.option-folder')))
    .option('--zip <file>', t(say('hosting.option-zip')))
    .option('--since <zip>', t(say('hosting.option-since')))
    .option('--previous <site>', t(say('ledger.publish.previous')))
    .option('--bucket <name>', t(say('hosting.option-bucket')))
    .option('--endpoint <url>', t(say('hosting.option-endpoint')))
    .option('--cname', t(say('hosting.option-cname')))
    .option('--prefix <path>', t(say('hosting.option-prefix')))
    .option('--region <name>', t(say('hosting.option-region')))
    .option('--path-style', t(say('hosting.option-path-style')))
    .option('--internal', t(say('hosting.option-internal')))
    .option('--allow-older', t(say('hosting.option-allow-older')))
    .option('--dry-run', t(say('hosting.option-dry-run')))
    .addOption(dataOption(lang))
    .addHelpText('after', `\n${t(say('hosting.help'))}`)
    .action(async (options: Options) => {
      const to = destinationOf(options);
      const { publishSite } = await import('../../publish/hosting/publish.ts');
      const onProgress = progressPrinter(process.stderr, lang);
      const { GoesBack } = await import('../../station/published/steps-back.ts');
      try {
        const published = await untilInterrupted(
          (signal) => publishSite({ ...options, site: options.out, to, onProgress, signal }),
          () => console.error(`\n${t(say('hosting.cancelled'))}`),
        );
        for (const line of published ? summary(published, options) : []) console.log(printable(t(line)));
      } catch (error) {
        if (!(error instanceof GoesBack)) throw error;
        for (const line of refusal(error, options)) console.error(printable(t(line)));
        process.exitCode = 1;
      }
    });
}
