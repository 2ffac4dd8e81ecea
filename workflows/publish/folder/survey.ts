import { withAncestors } from '../../register/ancestry.ts';
import { ownFiles } from './guard.ts';
import { areUntouched, type Handover } from './handover.ts';
import { Layout, readTree, type Tree } from './tree.ts';

/** Finds what the user added to a site, such as CNAME or .git. It can look again after the site has been moved. */
export class Surveyor {
  readonly #own: Layout;
  readonly #handover: Handover | undefined;

  /** `handover` is this site's. */
  constructor(site: string, handover?: Handover) {
    this.#own = new Layout(ownFiles(site));
    this.#handover = handover?.timed ? handover : undefined;
  }

  /** With a handover, this looks only at the root and where the user had something before. */
  async glance(site: string): Promise<Tree> {
    const shared = this.#handover && withAncestors(this.#handover.shared);
    const isPassed = (folder: string): boolean => !!shared && this.#own.folders.has(folder) && !shared.has(folder);
    return this.#own.strangersIn(await readTree(site, isPassed));
  }

  /** Misses nothing. It is a glance if no other folder has changed since the handover. */
  async search(site: string): Promise<Tree> {
    const listed = new Set(['.', ...(this.#handover?.shared ?? [])]);
    const others = [...this.#own.folders].filter((folder) => !listed.has(folder));
    if (this.#handover && areUntouched(site, others, this.#handover.mtimeMs)) return this.glance(site);
    return this.#own.strangersIn(await readTree(site));
  }
}
