import { basename, resolve } from 'node:path';
import type { Command } from 'commander';
import { type Lang, Refusal, say } from '../../base/messages/index.ts';
import { render } from '../../base/messages/render.ts';
import { fold } from '../../base/text/fold.ts';
import { csvFile } from '../../entry/forms/csv.ts';
import { saveNew } from '../../entry/forms/save.ts';
import { blankTables } from '../../records/outline/blank.ts';
import { loadLibrary } from '../../records/outline/library.ts';
import type { Outline } from '../../records/outline/outline.ts';
import type { SourceFile } from '../../records/tables/index.ts';
import { findDataFolder } from '../../station/files/folder.ts';
import { outlineSources } from '../../station/files/outlines.ts';
import { outlinesOption } from './options.ts';
import { formatProblem } from './problems.ts';

interface Options {
  xlsx?: boolean;
  variant?: string;
  outlines?: string;
}

export function findOutline(name: string, dir: string, options: Options, lang: Lang): Outline {
  const dataDir = findDataFolder(dir) ?? findDataFolder('data');
  const { library, problems } = loadLibrary(outlineSources(dataDir, options.outlines));
  const outline = library.find(name);
  if (outline) return outline;
  // It may be one that did not load.
  for (const problem of problems) console.error(formatProblem(problem, '.', lang));
  const known = library.outlines.map(({ info }) => `${info.id} (${info.name})`);
  throw new Refusal(say('forms.unknownOutline', { name, known }));
}

export function findVariant({ variants }: Outline, name: string | undefined): string | null {
  if (name === undefined) return null;
  const variant = variants.find((each) => fold(each) === fold(name));
  if (variant) return variant;
  throw new Refusal(variants.length ? say('forms.unknownVariant', { name, known: variants }) : say('forms.noVariants'));
}

async function blankFiles(outline: Outline, variant: string | null, dir: string, xlsx = false): Promise<SourceFile[]> {
  const forms = blankTables(outline, variant);
  if (!xlsx) return forms.map((form) => csvFile(form, 'chinese'));
  const { workbookOf } = await import('../../entry/forms/workbook.ts');
  // Named after the dossier, so that the workbench knows its id.
  return [{ name: `${basename(resolve(dir))}.xlsx`, bytes: await workbookOf(forms, outline) }];
}

export function define(command: Command, lang: Lang): void {
  command
    .description(render(say('forms.new'), lang))
    .argument('<outline>', render(say('forms.new.outline'), lang))
    .argument('<dir>', render(say('forms.new.dir'), lang))
    .option('--xlsx', render(say('forms.new.xlsx'), lang))
    .option('--variant <name>', render(say('forms.new.variant'), lang))
    .addOption(outlinesOption(lang))
    .addHelpText('after', `\n${render(say('forms.new.help'), lang)}`)
    .action(async (name: string, dir: string, options: Options) => {
      const outline = findOutline(name, dir, options, lang);
      const variant = findVariant(outline, options.variant);
      const files = await blankFiles(outline, variant, dir, options.xlsx);
      saveNew(dir, files);
      console.log(render(say('forms.new.done', { dir, names: files.map((file) => file.name) }), lang));
      const { variants } = outline;
      if (variant === null && variants.length) console.log(render(say('forms.new.allVariants', { variants }), lang));
    });
}
