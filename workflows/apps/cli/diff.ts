import { type Command, Option } from 'commander';
import type { Day } from '../../base/calendar/day.ts';
import { type Lang, say } from '../../base/messages/index.ts';
import { asOfOption, dataOption, type Translate } from './options.ts';

interface Options {
  data: string;
  asOf: Day;
  markdown?: boolean;
  json?: boolean;
}

export function define(command: Command, lang: Lang, t: Translate): void {
  command
    .description(t(say('history.diff')))
    .argument('<A>', t(say('history.diff.a')))
    .argument('[B]', t(say('history.diff.b')))
    .addOption(dataOption(lang))
    .addOption(asOfOption(lang))
    .addOption(new Option('--markdown', t(say('history.diff.markdown'))).conflicts('json'))
    .option('--json', t(say('history.diff.json')))
    .addHelpText('after', `\n${t(say('history.diff.help'))}`)
    .action(async (a: string, b: string | undefined, { data, asOf, markdown, json }: Options) => {
      const { diffRevisions } = await import('../../station/diff/revisions.ts');
      const { asJson, asMarkdown, asText } = await import('./diff-formats.ts');
      const format = json ? asJson : markdown ? asMarkdown : asText;
      console.log(format(await diffRevisions(data, a, b, asOf), lang));
    });
}
