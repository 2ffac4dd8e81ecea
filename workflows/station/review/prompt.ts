import type { Text } from '../../base/messages/index.ts';

/** They are shown in this order, with the gravest first. */
export const PROMPT_KINDS = [
  'certified-failure',
  'changed-evidence',
  'judged-otherwise',
  'same-series',
  'same-person',
  'reappraisal',
  'alternative',
  'close-pass',
  'deadline',
  'warning',
] as const;

export type PromptKind = (typeof PROMPT_KINDS)[number];

/** A reason for a person to look again. Nothing that judges a dossier reads one. */
export interface Prompt {
  kind: PromptKind;
  text: Text;
  /** The link is relative to the appraisal's page. */
  href: string;
  /** These dossiers hold the same thing. Each `href` is relative to that dossier's page. */
  others?: { id: string; href: string }[];
}

export function gravestFirst(prompts: readonly Prompt[]): Prompt[] {
  return [...prompts].sort((one, other) => PROMPT_KINDS.indexOf(one.kind) - PROMPT_KINDS.indexOf(other.kind));
}
