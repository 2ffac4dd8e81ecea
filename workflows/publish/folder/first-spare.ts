import { linkSync, mkdirSync, unlinkSync } from 'node:fs';
import { join } from 'node:path';
import { inheritAside } from './inherit.ts';
import type { Listing } from './listing.ts';
import { MARKER } from './marker.ts';
import { removeScrap } from './move.ts';

/** A spare for a site that has no earlier one to leave behind. Without it the first rebuild would link every file. */
export class FirstSpare {
  /** Settles when the draft is no longer read. It is false where the cache cannot link to the site, or on any failure. */
  readonly isWhole: Promise<boolean>;
  readonly #dir: string;
  /** Whatever else stood in its place, such as a link, is not this one's to remove. */
  #isMade = false;

  /** `files` are in the draft, and will be published as they are. */
  constructor(dir: string, draft: string, files: Listing) {
    this.#dir = dir;
    this.isWhole = this.#fill(draft, files).catch(() => false);
  }

  async #fill(draft: string, files: Listing): Promise<boolean> {
    mkdirSync(this.#dir);
    this.#isMade = true;
    // Copies would cost more than they save.
    linkSync(join(draft, MARKER), join(this.#dir, MARKER));
    unlinkSync(join(this.#dir, MARKER));
    await inheritAside({ out: draft, draft: this.#dir, files, finishedAt: Infinity });
    return true;
  }

  async remove(): Promise<void> {
    await this.isWhole;
    if (this.#isMade) await removeScrap(this.#dir);
  }
}
