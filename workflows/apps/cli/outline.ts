import { existsSync, realpathSync } from 'node:fs';
import path from 'node:path';
import type { Command } from 'commander';
import { isFolder } from '../../base/disk/index.ts';
import { hasErrors, type Lang, Refusal, say } from '../../base/messages/index.ts';
import { inFolder } from '../../base/messages/problem.ts';
import { render } from '../../base/messages/render.ts';
import { printable } from '../../base/text/printable.ts';
import { adviceOn } from '../../records/outline/advice/advice.ts';
import { loadLibrary } from '../../records/outline/library.ts';
import { loadOutline } from '../../records/outline/load.ts';
import type { Outline } from '../../records/outline/outline.ts';
import { outlineSources, readOutlineFile } from '../../station/files/outlines.ts';
import { aligned } from './columns.ts';
import { dataOption, outlinesOption, type Translate } from './options.ts';
import { defineWriting } from './outline-write.ts';
import { formatProblem, printProblemsIn } from './problems.ts';

/** Lists each inherited rule that the outline removes or replaces. */
function overridden(file: string, { overrides }: Outline, lang: Lang): string[] {
  if (!overrides) return [];
  const rows = overrides.toSorted((a, b) => a.line - b.line);
  return [
    `  ${render(say(rows.length ? 'outlines.overrides' : 'outlines.noOverrides'), lang)}`,
    ...rows.map(({ line, message }) => printable(`    ${file}:${line}  ${render(message, lang)}`)),
  ];
}

function report(file: string, outline: Outline, lang: Lang): string {
  const { info, consistency, safety, readings, requirements, examples } = outline;
  const indicators = requirements.filter(({ role }) => role === 'indicator').length;
  const counts = { consistency: consistency.length, safety: safety.length, readings: readings.length, indicators };
  const rows = examples.map(({ title, subject, value }) =>
    [`√ ${title}`, `${subject.name} = ${value} ${subject.unit.text}`].map(printable),
  );
  return [
    printable(render(say('outlines.sound', { file, name: info.name, ...counts }), lang)),
    ...overridden(file, outline, lang),
    ...aligned(rows, '  '),
    `  ${render(examples.length ? say('outlines.examples', { count: examples.length }) : say('outlines.noExamples'), lang)}`,
  ].join('\n');
}

function check(files: readonly string[], lang: Lang): void {
  const absent = files.find((file) => !existsSync(file) || isFolder(file));
  if (absent) throw new Refusal(say('register.noSuchFile', { name: absent }));
  for (const file of files) {
    const real = realpathSync.native(file);
    const { outline, problems } = loadOutline(readOutlineFile(real).text, file, (name) => {
      const beside = outlineSources(null, path.dirname(real)).filter((source) => source.file !== real);
      return loadLibrary(beside).library.find(name);
    });
    const told = (outline ? adviceOn(outline) : problems).map((problem) => `${formatProblem(problem, '.', lang)}\n`);
    console.log([...told, ...(outline ? [report(file, outline, lang)] : [])].join('\n'));
    if (!outline) process.exitCode = 1;
  }
}

function list({ data, outlines }: { data: string; outlines?: string }, lang: Lang): void {
  const { library, problems } = loadLibrary(outlineSources(data, outlines));
  printProblemsIn(inFolder('.', problems), lang);
  const rows = library.outlines.map((outline) => {
    const { id, number, name, kind, draft } = outline.info;
    const successor = library.successor(outline)?.info.id;
    const remark = draft ? say('outlines.draft') : successor ? say('outlines.replaced', { successor }) : '';
    return [id, number ?? '', kind, name, outline.variants.join(' / '), render(remark, lang)].map(printable);
  });
  console.log(aligned(rows, '').join('\n'));
  if (hasErrors(problems)) process.exitCode = 1;
}

export function define(command: Command, lang: Lang, t: Translate): void {
  command.description(t(say('outlines.about')));
  command
    .command('check')
    .description(t(say('outlines.check')))
    .argument('<file...>', t(say('outlines.files')))
    .addHelpText('after', `\n${t(say('outlines.help'))}`)
    .action((files: string[]) => check(files, lang));
  command
    .command('list')
    .description(t(say('outlines.list')))
    .addOption(dataOption(lang))
    .addOption(outlinesOption(lang))
    .action((options: Parameters<typeof list>[0]) => list(options, lang));
  defineWriting(command, lang, t);
}
