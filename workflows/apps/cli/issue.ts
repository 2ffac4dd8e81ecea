import { join } from 'node:path';
import type { Command } from 'commander';
import type { Day } from '../../base/calendar/day.ts';
import { explainFailure, reasonOf } from '../../base/disk/index.ts';
import { isError, type Lang, type Message, Refusal, say, type Text } from '../../base/messages/index.ts';
import { render } from '../../base/messages/render.ts';
import { printable } from '../../base/text/printable.ts';
import { storeFolder } from '../../station/issued/paths.ts';
import { type IssuedNotice, noticeOf } from '../../station/issued/record.ts';
import { asOfOption, dataOption, outlinesOption, type Translate } from './options.ts';
import { formatProblem } from './problems.ts';

interface Options {
  data: string;
  asOf: Day;
  outlines?: string;
  from?: string;
  key?: string;
  signed?: string[];
}

function issuedLine({ id, event, number, date, adopted, signature, name }: IssuedNotice, data: string): Message {
  const facts = { id, event, number, date, folder: join(storeFolder(data, id), name) };
  if (signature === 'unchecked') return say('issued.done.signedCopy', facts);
  if (adopted) return say('issued.done.adopted', facts);
  return say(signature === 'pades' ? 'issued.done.signed' : 'issued.done.issued', facts);
}

async function issue(options: Options, lang: Lang): Promise<void> {
  const { data, key, signed = [] } = options;
  const print = (text: Text): void => console.log(printable(render(text, lang)));
  const { issueDocuments } = await import('../../station/issued/issue.ts');
  const signatures = signed.length > 0 ? await import('../../station/issued/signatures.ts') : null;
  const passphrase = process.env.NONGJIAN_KEY_PASSPHRASE ?? '';
  let count = 0;
  const onIssued = (notice: IssuedNotice): void => {
    count += 1;
    print(issuedLine(notice, data));
  };
  const {
    problems,
    otherErrors,
    notices = [],
  } = await issueDocuments({
    ...options,
    key: key === undefined ? key : { file: key, passphrase },
    onIssued,
  });

  let refused = false;
  for (const file of signed) {
    const kept = await signatures?.keepSignedCopy(file, data);
    if (kept && 'key' in kept) {
      console.error(printable(render(kept, lang)));
      refused = true;
    } else if (kept) onIssued(noticeOf(kept));
  }

  for (const { problem, folder } of [...problems, ...otherErrors])
    console.error(`\n${formatProblem(problem, folder, lang)}\n`);
  const errors = problems.filter(isError).length;
  print(count > 0 ? say('issued.done.total', { count, dir: join(data, 'issued') }) : say('issued.done.nothing'));
  notices.forEach(print);
  if (errors > 0) print(say('issued.done.errors', { errors }));
  if (otherErrors.length > 0) print(say('issued.done.otherErrors', { errors: otherErrors.length }));
  process.exitCode = errors > 0 || refused ? 1 : 0;
}

export function define(command: Command, lang: Lang, t: Translate): void {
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
        if (!error.syscall) throw explainFailure(error);
        throw new Refusal(say('issued.failed', { path: error.path ?? options.data, code: reasonOf(error) }), 1);
      }),
    );
}
