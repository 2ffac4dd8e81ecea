import type { Text } from '../../workflows/base/messages/index.ts';
import type { Label } from '../labels/label.ts';

/** The words of a table's cell or a list's value, which may be a link or a coloured tag, and the small print after them. */
export interface Phrase {
  text: Label | Text;
  href?: string;
  /** It makes a tag of the words. An empty tone is a grey tag. */
  tone?: string;
  aside?: Label | Text | false | null;
  nowrap?: boolean;
}

export function classOf({ tone, nowrap }: Phrase): string | undefined {
  if (tone !== undefined) return `tag ${tone}`;
  return nowrap ? 'nowrap' : undefined;
}
