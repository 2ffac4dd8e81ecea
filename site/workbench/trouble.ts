import type { Label } from '../labels/label.ts';

/** Something that stops the workbench, in words for its user. */
export class Trouble extends Error {
  readonly words: Label;

  constructor(words: Label) {
    super(words.en);
    this.words = words;
  }
}
