import type { Command } from 'commander';
import { summariseProblem } from '../../judge/appraisal/summary.ts';
import type { Day } from '../../base/calendar/day.ts';
import { type Lang, say, type Text } from '../../base/messages/message.ts';
import { hasErrors } from '../../base/messages/problem.ts';
import { render } from '../../base/messages/render.ts';
import { everyProblem, type Judgement, judgeTargets, targetsOf } from './judge.ts';
import { asOfOption, outlinesOption } from './options.ts';
import { formatProblem } from './problems.ts';

interface Options {
  json?: boolean;
  verbose?: boolean;
  asOf: Day;
  outlines?: string;
}

/** One dossier a line, so that a large register can be searched and compared as text. */
function asJson({ dossiers }: Judgement, lang: Lang): string {
  const entries = dossiers.map(({ summary = '', problems }) => {
    const told = problems.map((each) => summariseProblem(each, lang));
    return `${summary.slice(0, -1)},"problems":${JSON.stringify(told)}}`;
  });
  return entries.length ? `[\n${entries.join(',\n')}\n]` : '[]';
}

function asText(judgement: Judgement, asOf: Day, lang: Lang): string {
  const { dossiers } = judgement;
  const count = (...states: string[]): number => dossiers.filter(({ state }) => states.includes(state)).length;
  const problems = everyProblem(judgement);
  const errors = problems.filter(({ severity }) => severity === 'error').length;
  const total = say('check.total', {
    asOf,
    dossiers: dossiers.length,
    passed: count('passed'),
    failed: count('failed'),
    terminated: count('terminated'),
    open: dossiers.length - count('passed', 'failed', 'terminated'),
    errors,
    warnings: problems.length - errors,
  });
  const blocks = dossiers.flatMap(({ text, problems: own, dir }) => [
    text,
    ...own.map((problem) => formatProblem(problem, dir, lang)),
  ]);
  return [...blocks, render(total, lang)].join('\n\n');
}

export function define(command: Command, lang: Lang): void {
  const t = (text: Text): string => render(text, lang);
  command
    .description(t(say('check.about')))
    .argument('<dir...>', t(say('check.dirs')))
    .option('--json', t(say('cli.json')))
    .option('--verbose', t(say('check.verbose')))
    .addOption(asOfOption(lang))
    .addOption(outlinesOption(lang))
    .addHelpText('after', `\n${t(say('check.help'))}`)
    .action(async (locations: string[], { json, verbose, asOf, outlines }: Options) => {
      const targets = targetsOf(locations);
      const alone = targets.flatMap(({ folders }) => folders).length === 1;
      const judgement = await judgeTargets(
        targets,
        { asOf, lang, view: json ? 'json' : verbose || alone ? 'whole' : 'brief' },
        outlines,
      );
      for (const { problem, folder } of judgement.general) console.error(`${formatProblem(problem, folder, lang)}\n`);
      process.stdout.write(`${json ? asJson(judgement, lang) : asText(judgement, asOf, lang)}\n`);
      if (hasErrors(everyProblem(judgement))) process.exitCode = 1;
    });
}
