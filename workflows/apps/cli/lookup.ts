import path from 'node:path';
import type { Command } from 'commander';
import { type Lang, type Message, type Problem, Refusal, say } from '../../base/messages/index.ts';
import { render } from '../../base/messages/render.ts';
import { printable } from '../../base/text/printable.ts';
import type { PublishedRegister } from '../../station/certificates/register.ts';
import { type Choices, roleNamed } from '../../station/lists/batch/columns.ts';
import { Lookup } from '../../station/lists/batch/lookup.ts';
import { readPurchases } from '../../station/lists/batch/pages.ts';
import { type Questions, questionsOf } from '../../station/lists/batch/questions.ts';
import { OUTCOMES, readingNotes, resultRows } from '../../station/lists/batch/results.ts';
import { answerRow, likeRoles, nameOfColumn } from '../../station/lists/batch/unread.ts';
import { textCsv, textWorkbook } from '../../station/lists/files.ts';
import { headingOf } from '../../station/lists/headings.ts';
import { plainWords } from '../../station/lists/plain-words.ts';
import { columnLetters } from '../../station/review/anchors.ts';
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

interface Options extends RegisterOptions {
  column: string[];
}

/** Reads each `--column`, which names a column by its heading or else by its letter. */
function choicesOf(typed: readonly string[], { columns }: Questions): Choices {
  const choices = typed.map((text) => {
    const [, name = '', meaning = ''] = /^(.+)[=＝](.+)$/.exec(text) ?? [];
    const placesOf = (nameOf: (heading: string, at: number) => string): number[] =>
      columns.flatMap(({ heading }, at) => (plainWords(nameOf(heading, at)) === plainWords(name) ? at : []));
    const [at, twin] =
      [placesOf((heading) => heading), placesOf((_, place) => columnLetters(place + 1))].find((some) => some.length) ??
      [];
    const role = roleNamed(meaning);
    if (!role || at === undefined || twin !== undefined)
      throw new Refusal(say('lists.lookup.badColumn', { text, columns: columns.map(nameOfColumn) }));
    return [at, role] as const;
  });
  const roles = choices.flatMap(([, role]) => (role === 'unused' ? [] : role));
  if (new Set(roles).size < roles.length || new Map(choices).size < choices.length)
    throw new Refusal(say('lists.lookup.columnTwice'));
  return new Map(choices);
}

async function readTable(file: string, { column }: Options): Promise<Questions | Problem> {
  const pages = await readPurchases({ name: path.basename(file), bytes: readNamed(file) });
  if (!Array.isArray(pages)) return pages;
  const table = questionsOf(pages);
  return 'severity' in table || column.length === 0 ? table : questionsOf(pages, choicesOf(column, table));
}

/** Says which column was read as what, and which of the others hold something that may matter. */
function* columnLines(table: Questions, lookup: Lookup): Iterable<Message> {
  const like = likeRoles(table, lookup);
  const others: string[] = [];
  for (const [at, each] of (table.isBare ? [] : table.columns).entries()) {
    const [column, role] = [nameOfColumn(each, at), like[at]];
    if (each.role && each.role !== 'unused') yield say('lists.columns.read', { column, role: headingOf(each.role) });
    else if (role) yield say('lists.columns.like', { column, role: headingOf(role), letter: columnLetters(at + 1) });
    else others.push(column);
  }
  if (others.length > 0) yield say('lists.columns.unused', { columns: others });
}

async function run(file: string, options: Options, lang: Lang): Promise<void> {
  checkOut(options, ['.csv', '.xlsx']);
  const table = await readTable(file, options);
  if ('severity' in table) {
    console.error(formatProblem(table, path.dirname(file), lang));
    process.exitCode = 1;
    return;
  }
  const register = await publicRegister(options, lang);
  const lookup = await lookupIn(register, table);
  const answers = table.questions.map((question) =>
    answerRow(question, table, lookup, { ...register, today: options.asOf }),
  );
  const rows = resultRows(table, answers, register, ({ url }) => url, lang);

  const { out } = options;
  if (out === undefined) process.stdout.write(textCsv(rows.map((cells) => cells.map(printable))));
  else if (/\.csv$/i.test(out)) writeOut(out, new TextEncoder().encode(textCsv(rows)), lang);
  else writeOut(out, await textWorkbook([{ name: render(say('lists.column.outcome'), lang), titles: [], rows }]), lang);
  for (const line of [...columnLines(table, lookup), ...readingNotes(table)])
    console.error(printable(render(line, lang)));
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
    .option('--column <column=role>', t(say('lists.lookup.column')), (one, all: string[]) => [...all, one], [])
    .option('--out <file>', t(say('lists.lookup.out')))
    .option('--force', t(say('lists.force')))
    .addOption(asOfOption(lang))
    .addOption(outlinesOption(lang))
    .addHelpText('after', `\n${t(say('lists.lookup.help'))}`)
    .action((file: string, options: Options) => run(file, options, lang));
}
