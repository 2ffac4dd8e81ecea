import { Command, CommanderError, Option } from 'commander';
import { type Lang, Refusal, say, type Text } from '../../base/messages/index.ts';
import { render } from '../../base/messages/render.ts';
import { VERSION } from '../../base/package.ts';
import { printable } from '../../base/text/printable.ts';
import type { Translate } from './options.ts';

/** Only the command that is called is loaded. */
const COMMANDS: Record<string, () => Promise<{ define(command: Command, lang: Lang, t: Translate): void }>> = {
  desk: () => import('./desk.ts'),
  init: () => import('./init.ts'),
  new: () => import('./new.ts'),
  import: () => import('./import.ts'),
  check: () => import('./check.ts'),
  status: () => import('./status.ts'),
  sheets: () => import('./sheets.ts'),
  review: () => import('./review.ts'),
  numbers: () => import('./numbers.ts'),
  fill: () => import('./fill.ts'),
  issue: () => import('./issue.ts'),
  build: () => import('./build.ts'),
  serve: () => import('./serve.ts'),
  publish: () => import('./publish.ts'),
  lookup: () => import('./lookup.ts'),
  announce: () => import('./announce.ts'),
  draw: () => import('./draw.ts'),
  trace: () => import('./trace.ts'),
  summary: () => import('./summary.ts'),
  diff: () => import('./diff.ts'),
  verify: () => import('./verify.ts'),
  backup: () => import('./backup.ts'),
  restore: () => import('./restore.ts'),
  audit: () => import('./audit.ts'),
  outline: () => import('./outline.ts'),
};

/** Help is written before the arguments are parsed, so the language is picked out of them first. */
export function languageOf(args: readonly string[], env: NodeJS.ProcessEnv): Lang {
  const asked = /(?:^|\0)--lang[=\0](zh|en)(?:\0|$)/.exec(args.join('\0'))?.[1];
  const locale = asked ?? (env.LC_ALL || env.LC_MESSAGES || env.LANG || Intl.DateTimeFormat().resolvedOptions().locale);
  return /^zh/i.test(locale) ? 'zh' : 'en';
}

const TITLES = {
  'Usage:': 'usage',
  'Arguments:': 'arguments',
  'Options:': 'options',
  'Commands:': 'commands',
} as const;
const WRONG_CALLS = [
  'unknownCommand',
  'unknownOption',
  'missingArgument',
  'optionMissingArgument',
  'excessArguments',
] as const;

function wrongCall({ code, message }: CommanderError): Text {
  const known = WRONG_CALLS.find((each) => `commander.${each}` === code);
  const [, name = ''] = /'([^']*)'/.exec(message) ?? [];
  const suggestion = /Did you mean (.*)\?/.exec(message)?.[1];
  const reason = known ? say(`cli.${known}`, { name }) : message.replace(/^error: /, '');
  return suggestion ? say('cli.wrongCallLike', { reason, suggestion }) : say('cli.wrongCall', { reason });
}

function addLanguage(command: Command, description: string): void {
  command.addOption(new Option('--lang <lang>', description).choices(['zh', 'en']));
  command.commands.forEach((each) => addLanguage(each, description));
}

/** Defines the command that `first` names, or every command if it names none. */
export async function createProgram(lang: Lang, first?: string): Promise<Command> {
  const t = (text: Text): string => render(text, lang);
  const program = new Command('nongjian')
    .description(t(say('cli.about')))
    .version(VERSION, '--version', t(say('cli.version')))
    .helpOption('-h, --help', t(say('cli.help')))
    .helpCommand('help [command]', t(say('cli.help')))
    .configureHelp({
      styleTitle: (title) => (title in TITLES ? t(say(`cli.${TITLES[title as keyof typeof TITLES]}`)) : title),
    })
    .configureOutput({ outputError: () => undefined })
    .exitOverride();
  const called = Object.entries(COMMANDS).filter(([name]) => name === first);
  for (const [name, load] of called.length ? called : Object.entries(COMMANDS))
    (await load()).define(program.command(name), lang, t);
  addLanguage(program, t(say('cli.lang')));
  return program;
}

/** Returns the exit status: 0 no errors, 1 errors in the data, 2 a wrong call. */
export async function run(args: string[]): Promise<number> {
  const lang = languageOf(args, process.env);
  const program = await createProgram(lang, args[0]);
  try {
    await program.parseAsync(args, { from: 'user' });
    return Number(process.exitCode ?? 0);
  } catch (error) {
    if (error instanceof CommanderError && error.exitCode === 0) return 0;
    if (!(error instanceof Refusal || error instanceof CommanderError)) throw error;
    const helped = error instanceof CommanderError && error.code === 'commander.help';
    if (!helped)
      console.error(
        render(error instanceof Refusal ? error.reason : wrongCall(error), lang)
          .split('\n')
          .map(printable)
          .join('\n'),
      );
    return error instanceof Refusal ? error.status : 2;
  }
}
