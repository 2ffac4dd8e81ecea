import type { Command } from 'commander';
import { isFolder } from '../../base/disk/index.ts';
import { type Lang, type Message, Refusal, say } from '../../base/messages/index.ts';
import { printable } from '../../base/text/printable.ts';
import type { ExamineOptions } from '../../station/verify/issued.ts';
import { asOfOption, dataOption, outlinesOption, type Translate } from './options.ts';

export function define(command: Command, lang: Lang, t: Translate): void {
  command
    .description(t(say('history.verify')))
    .argument('<file>', t(say('history.verify.file')))
    .addOption(dataOption(lang))
    .addOption(asOfOption(lang))
    .addOption(outlinesOption(lang))
    .option('--remake', t(say('issued.verify.remake')))
    .addHelpText('after', `\n${t(say('history.verify.help'))}`)
    .action(async (file: string, options: ExamineOptions & { remake?: boolean }) => {
      const { readWorkTreeProvenance } = await import('../../station/git/log.ts');
      const { examine } = await import('../../station/verify/examine.ts');
      const { readSubmittedPdf: readSuspect } = await import('../../station/verify/submitted.ts');
      const { explainExamination, explainRemaking } = await import('./verify-wording.ts');
      const pdf = await readSuspect(file);
      if (!isFolder(options.data)) throw new Refusal(say('register.noSuchFolder', { dir: options.data }));
      const examination = await examine(pdf, options);
      const { outcome, folder } = examination;
      const notices: Message[] = [];
      const provenance =
        outcome === 'identical' && folder ? (await readWorkTreeProvenance(options.data, notices))(folder.dir) : null;
      const lines = explainExamination(examination, pdf.identity, provenance);
      let confirmed = outcome === 'identical' || outcome === 'current';
      if (options.remake && folder && 'record' in examination && outcome !== 'appended') {
        const { remake } = await import('../../station/verify/remake.ts');
        const remade = await remake(examination.record, folder, options);
        lines.push(explainRemaking(remade, examination.record.version));
        confirmed &&= remade.outcome === 'same';
      }
      for (const line of [...lines, ...notices]) console.log(printable(t(line)));
      process.exitCode = confirmed ? 0 : 1;
    });
}
