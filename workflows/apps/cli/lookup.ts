import path from 'node:path';
import type { Command } from 'commander';
import { type Lang, say } from '../../base/messages/index.ts';
import { render } from '../../base/messages/render.ts';
import { printable } from '../../base/text/printable.ts';
import type { PublishedRegister } from '../../station/certificates/register.ts';
import { answer } from '../../station/lists/batch/answer.ts';
import { Lookup } from '../../station/lists/batch/lookup.ts';
import { type Questions, readQuestions } from '../../station/lists/batch/questions.ts';
import { OUTCOMES, resultRows } from '../../station/lists/batch/results.ts';
import { textCsv, textWorkbook } from '../../station/lists/files.ts';
import { simplifier } from '../../station/search/fold.ts';
import { asOfOption, dataOption, outlinesOption, type Translate } from './options.ts';
import { formatProblem } from './problems.ts';
import { checkOut, publicRegister, readNamed, type RegisterOptions, writeOut } from './register-source.ts';

async function lookupIn({ certificates }: PublishedRegister, { questions }: Questions): Promise<Lookup> {
  const { characterTableFor } = await import('../../station/search/traditional.ts');
  const names = certificates.flatMap(({ product, producer, formerProducers }) => [
    product,
    producer,
    ...formerProducers,
  ]);
  const lookup = new Lookup(simplifier(characterTableFor([names, questions.map(({ cells }) => cells)].join())));
  for (const record of certificates) lookup.add(record);
  return lookup;
}

async function run(file: string, options: RegisterOptions, lang: Lang): Promise<void> {
  checkOut(options, ['.csv', '.xlsx']);
  const table = await readQuestions({ name: path.basename(file), bytes: readNamed(file) });
  if ('severity' in table) {
    console.error(formatProblem(table, path.dirname(file), lang));
    process.exitCode = 1;
    return;
  }
  const register = await publicRegister(options, lang);
  const lookup = await lookupIn(register, table);
  const answers = table.questions.map((question) => answer(question, lookup, { ...register, today: options.asOf }));
  const rows = resultRows(table, answers, register, ({ url }) => url, lang);

  const { out } = options;
  if (out === undefined) process.stdout.write(textCsv(rows.map((cells) => cells.map(printable))));
  else if (/\.csv$/i.test(out)) writeOut(out, new TextEncoder().encode(textCsv(rows)), lang);
  else writeOut(out, await textWorkbook([{ name: render(say('lists.column.outcome'), lang), titles: [], rows }]), lang);
  const counts = OUTCOMES.map((outcome) =>
    say('lists.lookup.count', {
      outcome: say(`lists.outcome.${outcome}`),
      count: answers.filter((each) => each.outcome === outcome).length,
    }),
  );
  console.error(render(say('lists.lookup.done', { rows: answers.length, counts }), lang));
}

export function define(command: Command, lang: Lang, t: Translate): void {
  command
    .description(t(say('lists.lookup')))
    .argument('<table>', t(say('lists.lookup.table')))
    .addOption(dataOption(lang))
    .option('--register <file>', t(say('lists.lookup.register')))
    .option('--out <file>', t(say('lists.lookup.out')))
    .option('--force', t(say('lists.force')))
    .addOption(asOfOption(lang))
    .addOption(outlinesOption(lang))
    .addHelpText('after', `\n${t(say('lists.lookup.help'))}`)
    .action((file: string, options: RegisterOptions) => run(file, options, lang));
}
