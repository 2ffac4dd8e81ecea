import { join } from 'node:path';
import type { Command } from 'commander';
import type { Day } from '../../base/calendar/day.ts';
import { explainFailure, reasonOf } from '../../base/disk/index.ts';
import { isError, type Lang, type Message, Refusal, say, type Text } from '../../base/messages/index.ts';
import { render } from '../../base/messages/render.ts';
import { printable } from '../../base/text/printable.ts';
import { storeFolder } from '../../station/issued/paths.ts';
import { type IssuedNotice } from '../../station/issued/record.ts';
import { asOfOption, dataOption, outlinesOption, type Translate } from './options.ts';
import { formatProblem } from './problems.ts';

interface Options {
  data: string;
  asOf: Day;
  outlines?: string;
  from?: string;
  key?: string;
  signed?: string[];
  withdraw?: string[];
  /** It is true when the option names no dossier. */
  only?: string[] | true;
  dryRun?: boolean;
}

function issuedLine(
  { id, event, number, date, adopted, signature, recovered, name }: IssuedNotice,
  data: string,
): Message {
  const facts = { id, event, number, date, folder: join(storeFolder(data, id), name) };
  if (recovered && signature !== 'unchecked') return say('issued.done.recovered', facts);
  if (signature === 'unchecked') return say('issued.done.signedCopy', facts);
  if (adopted) return say('issued.done.adopted', facts);
  return say(signature === 'pades' ? 'issued.done.signed' : 'issued.done.issued', facts);
}

/** Keeping a signed copy, or withdrawing a file, is no reason to issue whatever else waits. */
function chosenIds({ only, signed, withdraw }: Options): string[] | undefined {
  return only === true || (!only && (signed ?? withdraw)) ? [] : only;
}

async function listWaiting(options: Options, print: (text: Text) => void): Promise<void> {
  if (options.from ?? options.signed ?? options.withdraw) throw new Refusal(say('issued.dryRunAlone'));
  const { wouldIssue } = await import('../../station/issued/issue.ts');
  const lines = await wouldIssue({ ...options, only: chosenIds(options) });
  (lines.length > 0 ? lines : [say('issued.done.nothing')]).forEach(print);
}

async function issue(options: Options, lang: Lang): Promise<void> {
  const { data, key } = options;
  const print = (text: Text): void => console.log(printable(render(text, lang)));
  if (options.dryRun) return listWaiting(options, print);
  const { issueDocuments } = await import('../../station/issued/issue.ts');
  const passphrase = process.env.NONGJIAN_KEY_PASSPHRASE ?? '';
  let count = 0;
  const { problems, otherErrors, refusals, notices } = await issueDocuments({
    ...options,
    only: chosenIds(options),
    key: key === undefined ? key : { file: key, passphrase },
    onIssued: (notice) => {
      count += 1;
      print(issuedLine(notice, data));
    },
    onWait: () => console.error(render(say('issued.waitsForLock'), lang)),
  });

  for (const refusal of refusals) console.error(printable(render(refusal, lang)));
  for (const { problem, folder } of [...problems, ...otherErrors])
    console.error(`\n${formatProblem(problem, folder, lang)}\n`);
  const errors = problems.filter(isError).length;
  print(count > 0 ? say('issued.done.total', { count, dir: join(data, 'issued') }) : say('issued.done.nothing'));
  notices.forEach(print);
  if (errors > 0) print(say('issued.done.errors', { errors }));
  if (otherErrors.length > 0) print(say('issued.done.otherErrors', { errors: otherErrors.length }));
  process.exitCode = errors + refusals.length > 0 ? 1 : 0;
}

export function define(command: Command, lang: Lang, t: Translate): void {
  command
    .description(t(say('issued.about')))
    .addOption(dataOption(lang))
    .addOption(asOfOption(lang))
    .addOption(outlinesOption(lang))
    .option('--only [id...]', t(say('issued.only')))
    .option('--dry-run', t(say('issued.dryRun')))
    .option('--from <site>', t(say('issued.from')))
    .option('--key <file>', t(say('issued.key')))
    .option('--signed <pdf...>', t(say('issued.signed')))
    .option('--withdraw <path...>', t(say('issued.withdraw')))
    .addHelpText('after', `\n${t(say('issued.help'))}`)
    .action((options: Options) =>
      issue(options, lang).catch((error: NodeJS.ErrnoException) => {
        if (!error.syscall) throw explainFailure(error);
        throw new Refusal(say('issued.failed', { path: error.path ?? options.data, code: reasonOf(error) }), 1);
      }),
    );
}
