import type { Label } from '../labels/label.ts';
import { workbench } from '../labels/workbench.ts';

/** Something that stops a page, in words for its user. */
export class Trouble extends Error {
  readonly words: Label;

  constructor(words: Label) {
    super(words.en);
    this.words = words;
  }
}

/** Gives what to tell a person of a failure. */
export function wordsOf(error: unknown): Label {
  if (error instanceof Trouble) return error.words;
  if (typeof error === 'object' && error !== null && 'zh' in error) return error as Label;
  return workbench.failed(String(error));
}
