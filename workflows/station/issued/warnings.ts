import { type Message, type Problem, say } from '../../base/messages/index.ts';
import { fold } from '../../base/text/fold.ts';
import { judgeTests } from '../../judge/appraisal/appraise.ts';
import type { Appraisal } from '../../judge/results/index.ts';
import { type Dossier, mayNamePeople } from '../../records/dossier/index.ts';
import { tableOfProblem } from './edits.ts';
import { disagreements, type PublicFacts } from './facts.ts';

/** Tells auditors when today's text of the outline would judge an issued report's records otherwise. */
export function outlineWarning(issued: Appraisal, underTodaysOutline: Dossier): Message | null {
  if (!underTodaysOutline.outline) return null;
  const differences = disagreements(issued, judgeTests(underTodaysOutline, issued.asOf).results);
  return differences.length > 0 ? say('issued.outlineDiffers', { differences }) : null;
}

/** A warning may be published, and an error in a table of people may quote a name, so only its place is given there. */
export function describeExcused(dossier: Dossier, error: Problem): Message {
  const message = mayNamePeople(tableOfProblem(dossier, error)) ? say('issued.notQuoted') : error.message;
  return say('issued.nowAnError', { place: `${error.sheet ?? error.file}:${error.line}`, message });
}

function printedFacts({ product, covered }: Pick<PublicFacts, 'product' | 'covered'>): string {
  const { name, model, producer, address, factory, factoryAddress } = product;
  const models = covered.filter(({ outcome }) => outcome === 'pass').map((each) => each.model);
  return fold(JSON.stringify([name, model, producer, address, factory, factoryAddress, models]));
}

/** Says what a corrected report means for a certificate that is still valid. `stated` are the certificate's own facts. */
export function certificateWarning(appraisal: Appraisal, stated: PublicFacts | undefined): Message | null {
  if (appraisal.certificate?.status !== 'valid') return null;
  if (appraisal.verdict === 'fail') return say('issued.certificateOnFailure');
  return stated && printedFacts(stated) !== printedFacts(appraisal) ? say('issued.certificateOutdated') : null;
}
