import type { Command } from 'commander';
import type { Day } from '../../base/calendar/day.ts';
import { type Lang, say, type Text } from '../../base/messages/message.ts';
import { hasErrors } from '../../base/messages/problem.ts';
import { render } from '../../base/messages/render.ts';
import type { Judged } from './judge-job.ts';
import { everyProblem, judgeTargets, targetsOf } from './judge.ts';
import { asOfOption, dataOption, outlinesOption } from './options.ts';
import { formatProblem } from './problems.ts';
import { aligned } from './columns.ts';
import { printable } from '../../base/text/printable.ts';
import type { Task } from '../../judge/appraisal/tasks.ts';

interface Options {
  json?: boolean;
  data: string;
  asOf: Day;
  outlines?: string;
}

type Line = Omit<Task, 'what'> & { id: string; model: string; producer: string; what: string };

const LISTS: readonly Task['list'][] = ['overdue', 'waiting', 'registrable', 'errors'];

/** The nearest deadline first. */
function linesOf(dossiers: readonly Judged[], lang: Lang): Line[] {
  const retested = new Set(dossiers.map(({ claims }) => claims.retestOf?.value));
  return dossiers
    .flatMap(({ id, product: { model, producer }, tasks = [], problems, claims }) => {
      const undated = (list: Task['list'], what: Text): Task => ({ list, what, due: null, estimated: false });
      const awaited =
        claims.retestRequestedOn && !retested.has(id)
          ? [undated('waiting', say('status.retest', { date: claims.retestRequestedOn }))]
          : [];
      const own = hasErrors(problems) ? [undated('errors', say('status.hasErrors'))] : [...tasks, ...awaited];
      return own.map((task) => ({ id, model, producer, ...task, what: render(task.what, lang) }));
    })
    .sort((a, b) => ((a.due ?? '9') < (b.due ?? '9') ? -1 : Number((a.due ?? '9') > (b.due ?? '9'))));
}

function asText(lines: readonly Line[], asOf: Day, lang: Lang): string {
  const sections = LISTS.flatMap((list) => {
    const rows = lines
      .filter((line) => line.list === list)
      .map(({ id, model, what }) => [id, model, what].map(printable));
    const title = render(say(`status.${list}`, { count: rows.length }), lang);
    return rows.length || list !== 'errors' ? [[title, ...aligned(rows, '  ')].join('\n')] : [];
  });
  return [render(say('status.asOf', { asOf }), lang), ...sections].join('\n\n');
}

export function define(command: Command, lang: Lang): void {
  const t = (text: Text): string => render(text, lang);
  command
    .description(t(say('status.about')))
    .argument('[dir]', t(say('status.dir')))
    .addOption(dataOption(lang))
    .option('--json', t(say('cli.json')))
    .addOption(asOfOption(lang))
    .addOption(outlinesOption(lang))
    .addHelpText('after', `\n${t(say('status.help'))}`)
    .action(async (dir: string | undefined, { json, data, asOf, outlines }: Options) => {
      const judgement = await judgeTargets(targetsOf([dir ?? data]), { asOf, lang, view: 'tasks' }, outlines);
      for (const { problem, folder } of judgement.general) console.error(`${formatProblem(problem, folder, lang)}\n`);
      const lines = linesOf(judgement.dossiers, lang);
      console.log(json ? JSON.stringify(lines, null, 2) : asText(lines, asOf, lang));
      if (hasErrors(everyProblem(judgement))) process.exitCode = 1;
    });
}
