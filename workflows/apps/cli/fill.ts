import type { Command } from 'commander';
import { type Lang, say } from '../../base/messages/index.ts';
import type { Translate } from './options.ts';
import { isFile, readUpTo } from '../../base/disk/index.ts';
import { LIMITS } from '../../records/tables/index.ts';
import { findDataFolder } from '../../station/files/folder.ts';
import { type Template, templateNamed, writeLetter } from '../../station/letters.ts';
import { type CommonOptions, findDossier, given, withCommonOptions } from './listings.ts';
import { writeOut } from './register-source.ts';

function findTemplate(name: string, dataDir: string | null): Template {
  return isFile(name) ? { name, bytes: readUpTo(name, LIMITS.workbookBytes) } : templateNamed(dataDir, name);
}

export function define(command: Command, lang: Lang, t: Translate): void {
  command
    .description(t(say('office.fill')))
    .argument('<template>', t(say('office.fill.template')))
    .argument('[dossier]', t(say('office.fill.dossier')));
  withCommonOptions(command, lang, ['.docx']).action(
    async (name: string, dossier: string | undefined, options: CommonOptions) => {
      const out = given(options.out, '--out');
      if (dossier === undefined) return writeOut(out, findTemplate(name, findDataFolder(options.data)).bytes, lang);
      const [station, folder] = await findDossier(dossier, options);
      const template = findTemplate(name, station.setup.dataDir);
      const { bytes, gaps } = await writeLetter(
        template,
        await station.judge(folder, { trail: true }),
        station.details,
      );
      writeOut(out, bytes, lang);
      if (gaps.length > 0) console.error(t(say('office.fill.gaps', { gaps })));
    },
  );
}
