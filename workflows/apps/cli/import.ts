import { basename, dirname } from 'node:path';
import type { Command } from 'commander';
import { isFile } from '../../base/disk/read.ts';
import { hasErrors, type Lang, Refusal, say } from '../../base/messages/index.ts';
import { render } from '../../base/messages/render.ts';
import { csvFiles } from '../../entry/forms/csv.ts';
import { pictureFiles } from '../../entry/forms/pictures.ts';
import { saveTables } from '../../entry/forms/save.ts';
import { fileKind, type SourceFile } from '../../records/tables/index.ts';
import { readTables } from '../../records/tables/read.ts';
import { readFolder } from '../../station/files/folder.ts';
import { formatProblem } from './problems.ts';

async function convert(file: string, lang: Lang): Promise<SourceFile[]> {
  const kind = fileKind(basename(file))?.kind ?? 'text';
  if (kind === 'text' || !isFile(file)) {
    throw new Refusal(say('forms.notWorkbook', { file }));
  }
  const source = readFolder(dirname(file), basename(file));
  const read = await readTables(source.files);
  const problems = [...source.problems, ...read.problems];
  const files = csvFiles(read.tables);
  if (!files.length && !hasErrors(problems)) throw new Refusal(say('forms.noTables', { file }), 1);
  for (const problem of problems) console.error(`${formatProblem(problem, dirname(file), lang)}\n`);
  if (hasErrors(problems)) throw new Refusal(say('forms.import.refused'), 1);
  return [...files, ...(await pictureFiles(read.tables))];
}

export function define(command: Command, lang: Lang): void {
  command
    .description(render(say('forms.import'), lang))
    .argument('<workbook>', render(say('forms.import.workbook'), lang))
    .argument('<dir>', render(say('forms.new.dir'), lang))
    .option('--force', render(say('forms.import.force'), lang), false)
    .addHelpText('after', `\n${render(say('forms.import.help'), lang)}`)
    .action(async (file: string, dir: string, { force }: { force: boolean }) => {
      const { written, kept } = saveTables(dir, await convert(file, lang), force);
      const done = written.length
        ? say('forms.import.done', { dir, names: written })
        : say('forms.import.unchanged', { dir });
      console.log(render(done, lang));
      if (kept.length) console.log(render(say('forms.import.kept', { names: kept }), lang));
    });
}
