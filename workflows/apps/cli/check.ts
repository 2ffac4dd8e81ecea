import type { Command } from 'commander';
import type { Day } from '../../base/calendar/day.ts';
import { type FoundProblem, isError, type Lang, say } from '../../base/messages/index.ts';
import { render } from '../../base/messages/render.ts';
import { summarise } from '../../judge/appraisal/summary.ts';
import { type CheckedDossier, everyProblem } from '../../station/checked.ts';
import { describe } from './describe.ts';
import { checkLocations } from './judge.ts';
import { asOfOption, outlinesOption, type Translate } from './options.ts';
import { formatProblem, printProblemsIn } from './problems.ts';

interface Options {
  json?: boolean;
  verbose?: boolean;
  asOf: Day;
  outlines?: string;
}

/** One dossier a line, so that a large register can be searched and compared as text. */
function asJson(dossiers: readonly CheckedDossier[], lang: Lang): string {
  const entries = dossiers.map(({ appraisal, figures }) =>
    JSON.stringify({ ...summarise(appraisal, lang), ...figures }),
  );
  return entries.length ? `[\n${entries.join(',\n')}\n]` : '[]';
}

function asText(
  dossiers: readonly CheckedDossier[],
  problems: readonly FoundProblem[],
  { asOf, verbose }: Options,
  lang: Lang,
): string {
  const count = (...states: string[]): number =>
    dossiers.filter(({ appraisal }) => states.includes(appraisal.state)).length;
  const errors = problems.filter(isError).length;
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
  const blocks = dossiers.flatMap(({ appraisal, folder }) => [
    describe(appraisal, lang, verbose || dossiers.length === 1).join('\n'),
    ...appraisal.problems.map((problem) => formatProblem(problem, folder.dir, lang)),
  ]);
  return [...blocks, render(total, lang)].join('\n\n');
}

export function define(command: Command, lang: Lang, t: Translate): void {
  command
    .description(t(say('check.about')))
    .argument('<dir...>', t(say('check.dirs')))
    .option('--json', t(say('cli.json')))
    .option('--verbose', t(say('check.verbose')))
    .addOption(asOfOption(lang))
    .addOption(outlinesOption(lang))
    .addHelpText('after', `\n${t(say('check.help'))}`)
    .action(async (locations: string[], options: Options) => {
      const { json, verbose } = options;
      const status = await checkLocations(
        locations,
        { ...options, previews: true },
        (count) => !json && (verbose || count === 1),
      );
      const problems = everyProblem(status);
      printProblemsIn(status.general, lang);
      process.stdout.write(
        `${json ? asJson(status.dossiers, lang) : asText(status.dossiers, problems, options, lang)}\n`,
      );
      if (problems.some(isError)) process.exitCode = 1;
    });
}
