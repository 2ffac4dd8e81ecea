import type { Command } from 'commander';
import type { Day } from '../../base/calendar/day.ts';
import { hasErrors, isError, type Lang, say } from '../../base/messages/index.ts';
import { render } from '../../base/messages/render.ts';
import { byText } from '../../base/text/group.ts';
import { printable } from '../../base/text/printable.ts';
import type { Task } from '../../judge/appraisal/tasks.ts';
import { type CheckedDossier, everyProblem, tasksAmong } from '../../station/checked.ts';
import { aligned } from './columns.ts';
import { checkLocations } from './judge.ts';
import { asOfOption, dataOption, outlinesOption, type Translate } from './options.ts';
import { printProblemsIn } from './problems.ts';
import { runningOut } from '../../station/listings/equipment.ts';

interface Options {
  json?: boolean;
  data: string;
  asOf: Day;
  outlines?: string;
}

type Line = Omit<Task, 'what' | 'list'> & {
  list: Task['list'] | 'calibration';
  id: string;
  model: string;
  producer: string;
  what: string;
};

const LISTS: readonly Line['list'][] = ['overdue', 'waiting', 'registrable', 'calibration', 'errors'];

/** The nearest deadline comes first. */
function linesOf(dossiers: readonly CheckedDossier[], lang: Lang): Line[] {
  const tasksFor = tasksAmong(dossiers);
  const mend: Task = { list: 'errors', what: say('status.hasErrors'), due: null, estimated: false };
  return dossiers
    .flatMap(({ appraisal }) => {
      const { id, product, problems } = appraisal;
      const tasks = hasErrors(problems) ? [mend] : tasksFor(appraisal);
      return tasks.map((task) => ({
        id,
        model: product.model,
        producer: product.producer,
        ...task,
        what: render(task.what, lang),
      }));
    })
    .sort(byText(({ due }) => due ?? '9'));
}

function asText(lines: readonly Line[], asOf: Day, lang: Lang): string {
  const sections = LISTS.flatMap((list) => {
    const rows = lines
      .filter((line) => line.list === list)
      .map(({ id, model, what }) => [id, model, what].map(printable));
    const title = render(say(`status.${list}`, { count: rows.length }), lang);
    return rows.length || (list !== 'errors' && list !== 'calibration')
      ? [[title, ...aligned(rows, '  ')].join('\n')]
      : [];
  });
  return [render(say('status.asOf', { asOf }), lang), ...sections].join('\n\n');
}

export function define(command: Command, lang: Lang, t: Translate): void {
  command
    .description(t(say('status.about')))
    .argument('[dir]', t(say('status.dir')))
    .addOption(dataOption(lang))
    .option('--json', t(say('cli.json')))
    .addOption(asOfOption(lang))
    .addOption(outlinesOption(lang))
    .addHelpText('after', `\n${t(say('status.help'))}`)
    .action(async (dir: string | undefined, { json, data, asOf, outlines }: Options) => {
      const status = await checkLocations([dir ?? data], { asOf, outlines });
      printProblemsIn(status.general, lang);
      const instruments = runningOut(status.equipment, asOf).map(({ number: id, model, until: due, what }): Line => ({
        id,
        model,
        producer: '',
        list: 'calibration',
        what: t(what),
        due,
        estimated: false,
      }));
      const lines = [...linesOf(status.dossiers, lang), ...instruments];
      console.log(json ? JSON.stringify(lines, null, 2) : asText(lines, asOf, lang));
      if (everyProblem(status).some(isError)) process.exitCode = 1;
    });
}
