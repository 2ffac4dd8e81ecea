import type { Command } from 'commander';
import { type Lang, Refusal, say, type Text } from '../../base/messages/index.ts';
import { printable } from '../../base/text/printable.ts';
import type { SiteCopy } from '../../station/published/copy.ts';
import type { Translate } from './options.ts';

/** Prints what the new site goes back on, and returns whether there is any such thing. */
async function audit(old: SiteCopy, next: SiteCopy, print: (text: Text) => void): Promise<boolean> {
  const { headOf } = await import('../../station/issued/ledger/lines.ts');
  const { ledgerOf, registerOf } = await import('../../station/published/shown.ts');
  const { compareSites, ledgerFaults } = await import('../../station/published/steps-back.ts');
  const { disagreementsIn } = await import('../../publish/hosting/agreement.ts');
  const { isPartial } = await import('../../publish/hosting/forwards.ts');
  const editions = [];
  for (const site of [old, next]) {
    const [register, ledger] = [await registerOf(site), await ledgerOf(site)];
    if (!register) throw new Refusal(say('issued.from.notASite', { dir: site.name }));
    if (await isPartial(site)) throw new Refusal(say('ledger.audit.partial', { site: site.name }));
    const { asOf, certificates } = register;
    print(say('ledger.audit.site', { site: site.name, asOf, count: certificates.length }));
    print(ledger ? say('lists.announce.ledger', { ...headOf(ledger) }) : say('ledger.audit.noLedger'));
    editions.push(await site.read('overview/index.html'));
  }
  const { stepsBack, cleared, withheld, kept } = await compareSites(old, next, {
    hasAllReports: editions.every(Boolean),
  });
  const { faults, unissued } = await disagreementsIn(next);
  const sections = [
    [say('ledger.audit.faulty', { site: old.name }), await ledgerFaults(old)],
    [say('ledger.audit.faulty', { site: next.name }), await ledgerFaults(next)],
    [say('ledger.audit.disagrees', { site: next.name }), faults],
    [say('ledger.audit.goesBack', { site: next.name }), stepsBack],
  ] as const;
  for (const [heading, findings] of sections) if (findings.length > 0) [heading, ...findings].forEach(print);
  [...cleared, ...unissued].forEach(print);
  if (withheld.length + kept.size > 0)
    print(say('ledger.audit.withheld', { count: withheld.length, files: kept.size }));
  const hasFindings = sections.some(([, findings]) => findings.length > 0);
  if (!hasFindings) print(say('ledger.audit.forwards'));
  return hasFindings;
}

export function define(command: Command, _lang: Lang, t: Translate): void {
  command
    .description(t(say('ledger.audit')))
    .argument('<old>', t(say('ledger.audit.old')))
    .argument('<new>', t(say('ledger.audit.new')))
    .addHelpText('after', `\n${t(say('ledger.audit.help'))}`)
    .action(async (first: string, second: string) => {
      const { withCopy } = await import('../../station/published/copy.ts');
      const print = (text: Text): void => console.log(printable(t(text)));
      const goesBack = await withCopy(first, (old) => withCopy(second, (next) => audit(old, next, print)));
      process.exitCode = goesBack ? 1 : 0;
    });
}
