import { type Message, say } from '../../base/messages/index.ts';
import { type Post, POSTS } from '../../records/outline/index.ts';
import { Rejection, Unconfirmed } from './rejection.ts';

/** A post comes from the staff list, and the other two from the account. */
export type Role = Post | 'administrator' | 'auditor';

/** Whoever a request comes from. */
export interface Caller {
  /** It is null at a desk of one computer, where people type their names. */
  name: string | null;
  roles: readonly Role[];
  /** The request came with the person's password. */
  hasGivenPassword: boolean;
  /** Tells the other people at the desk of a save. */
  announce(key: string, subject: Message): void;
}

/** Whoever has the token of a desk that is not shared may do everything. */
export const OWNER: Caller = {
  name: null,
  roles: [...POSTS, 'administrator', 'auditor'],
  hasGivenPassword: true,
  announce: () => undefined,
};

export function hasRole({ roles }: Pick<Caller, 'roles'>, wanted: readonly Role[]): boolean {
  return wanted.some((role) => roles.includes(role));
}

export function roleNames(roles: readonly Role[]): Message[] {
  return roles.map((role) => say(`shared.role.${role}`));
}

export function requireRole(caller: Pick<Caller, 'roles'>, wanted: readonly Role[]): void {
  if (!hasRole(caller, wanted)) throw new Rejection(403, say('shared.needsRole', { roles: roleNames(wanted) }));
}

export function requirePassword({ hasGivenPassword }: Caller): void {
  if (!hasGivenPassword) throw new Unconfirmed(say('shared.passwordAgain'), 'password');
}
