// What only a shared desk sends to its page.

import type { Post } from '../../../records/outline/index.ts';
import type { Role } from '../caller.ts';

export interface Account {
  name: string;
  /** An administrator may hold posts too. An auditor never does. */
  kind: 'staff' | 'administrator' | 'auditor';
  /** With a temporary password a person can do nothing but choose their own. */
  state: 'active' | 'temporary' | 'disabled';
}

export interface SessionView {
  /** It is null until someone has signed in. */
  person: (Account & { roles: readonly Role[] }) | null;
  needsAdministrator: boolean;
  /** The desk has made its certificate itself, so browsers have to be told to trust it. */
  hasOwnCertificate: boolean;
}

/** A person of the staff list who has no account yet has neither a kind nor a state. */
export interface AccountRow extends Partial<Account> {
  name: string;
  posts: Post[];
}

export interface News {
  /** Someone else may have signed in, in another tab of the same browser. */
  name: string;
  /** The page sends this back, to be told only of later saves. */
  since: number;
  open: { name: string; key: string }[];
  saves: { by: string; key: string; what: string }[];
}
