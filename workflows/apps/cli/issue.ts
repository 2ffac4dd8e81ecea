import { join } from 'node:path';
import type { Command } from 'commander';
import type { Day } from '../../base/calendar/day.ts';
import { storeFolder } from '../../station/issued/paths.ts';
import { folderNameOf, type IssueRecord } from '../../station/issued/record.ts';
import { type Lang, type Message, say, type Text } from '../../base/messages/message.ts';
import { Refusal } from '../../base/messages/problem.ts';
import { render } from '../../base/messages/render.ts';
import { reasonOf } from '../../base/disk/read.ts';
import { asOfOption, dataOption, outlinesOption } from './options.ts';
import { formatProblem } from './problems.ts';
import { printable } from '../../base/text/printable.ts';

interface Options {
  data: string;
  asOf: Day;
  outlines?: string;
  from?: string;
  key?: string;
  signed?: string[];
}

function fixedLine(record: IssueRecord, data: string): Message {
  const { id, event, number, date, adopted, signature } = record;
  const facts = { id, event, number, date, folder: join(storeFolder(data, id), folderNameOf(record)) };
  if (signature === 'unchecked') return say('issued.done.signedCopy', facts);
  if (adopted) return say('issued.done.adopted', facts);
  return say(signature === 'pades' ? 'issued.done.signed' : 'issued.done.fixed', facts);
}

async function issue(options: Options, lang: Lang): Promise<void> {
  const { data, key, signed = [] } = options;
  const print = (text: Text): void => console.log(printable(render(text, lang)));
  const { issueDocuments } = await import('../../station/issued/issue.ts');
  const { readSourceCommits } = await import('../../station/git/source-commit.ts');
  const signatures = key !== undefined || signed.length > 0 ? await import('../../station/issued/signatures.ts') : null;
  const passphrase = process.env.NONGJIAN_KEY_PASSPHRASE ?? '';
  const sign = key === undefined ? undefined : await signatures?.openSigner(key, passphrase, data);
  let count = 0;
  const onFixed = (record: IssueRecord): void => {
    count += 1;
    print(fixedLine(record, data));
  };
  const problems = await issueDocuments({
    ...options,
    sign,
    commitOf: await readSourceCommits(data),
    onIssued: onFixed,
  });
  let refused = false;
  for (const file of signed) {
    const kept = await signatures?.keepSignedCopy(file, data);
    if (kept && 'key' in kept) {
      console.error(printable(render(kept, lang)));
      refused = true;
    } else if (kept) onFixed(kept);
  }

  for (const { problem, folder } of problems) console.error(`\n${formatProblem(problem, folder, lang)}\n`);
  const errors = problems.filter(({ problem }) => problem.severity === 'error').length;
  print(count > 0 ? say('issued.done.total', { count, dir: join(data, 'issued') }) : say('issued.done.nothing'));
  if (errors > 0) print(say('issued.done.errors', { errors }));
  process.exitCode = errors > 0 || refused ? 1 : 0;
}

export function define(command: Command, lang: Lang): void {
  const t = (text: Text): string => render(text, lang);
  command
    .description(t(say('issued.about')))
    .addOption(dataOption(lang))
    .addOption(asOfOption(lang))
    .addOption(outlinesOption(lang))
    .option('--from <site>', t(say('issued.from')))
    .option('--key <file>', t(say('issued.key')))
    .option('--signed <pdf...>', t(say('issued.signed')))
    .addHelpText('after', `\n${t(say('issued.help'))}`)
    .action((options: Options) =>
      issue(options, lang).catch((error: NodeJS.ErrnoException) => {
        if (!error.syscall) throw error;
        throw new Refusal(say('issued.failed', { path: error.path ?? options.data, code: reasonOf(error) }), 1);
      }),
    );
}
