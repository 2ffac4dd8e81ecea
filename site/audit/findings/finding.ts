import { say, type Text } from '../../../workflows/base/messages/index.ts';
import type { Derivation, Finding } from '../../../workflows/judge/results/index.ts';
import { findings as words } from '../../labels/audit.ts';
import type { Label } from '../../labels/label.ts';
import { cellLinks } from '../links.ts';

/** A finding with its anchor on the page. */
export interface Placed {
  finding: Finding;
  id: string;
}

/** A figure that is only reported has not passed anything, so it has other words and no colour. */
export function outcomeTag({ kind, outcome }: Finding): { tone: string; text: Label | Text } {
  if (kind === 'figure' && outcome === 'pass') return { tone: 'tag', text: words.reported };
  return { tone: `tag ${outcome}`, text: say(`outcome.${outcome}`) };
}

/** Gives null for a figure that is one record as it stands, which has nothing to work out. */
export function workingOf({ figure }: Finding): Derivation | null {
  if (!figure?.derivation) return null;
  const { steps, inputs } = figure.derivation;
  return steps.length > 1 || inputs.length > 1 || steps[0]?.formula !== inputs[0]?.name ? figure.derivation : null;
}

export function remarksOf({ notes, source }: Finding): (Label | Text)[] {
  return source ? [...notes, words.source(`${source.issuer} (${source.category}) ${source.number}`)] : notes;
}

/** Links to the interpretations behind a finding, and to its cells unless its working lists them. */
export function linksOf(finding: Finding): { href: string; text: Label | string }[] {
  return [
    ...(workingOf(finding) ? [] : cellLinks(finding.cells)),
    ...finding.interpretations.map((id) => ({ href: `#interpretation-${id}`, text: words.interpretation(id) })),
  ];
}
