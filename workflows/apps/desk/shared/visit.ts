import type { IncomingMessage, ServerResponse } from 'node:http';
import { today } from '../../../base/calendar/day.ts';
import { holdsPost, NO_REGISTERS, type Registers } from '../../../records/dossier/index.ts';
import { type Post, POSTS } from '../../../records/outline/index.ts';
import type { Role } from '../caller.ts';
import type { Places } from '../places.ts';
import { stationAt } from '../register.ts';
import type { Accounts, Cookies } from './accounts.ts';
import type { Account } from './views.ts';

/** What is known of a request to a shared desk before its body is read. */
export interface Visit {
  cookies: Cookies;
  address: string;
  /** It is null without a session. */
  account: Account | null;
  roles: readonly Role[];
}

export async function registersAt(places: Places): Promise<Registers> {
  return (await stationAt(places)).setup.registers ?? NO_REGISTERS;
}

export function postsToday(registers: Registers, name: string): Post[] {
  return POSTS.filter((post) => holdsPost(registers, name, post, today()));
}

/** The staff list is read for every request, so a post ends when the list says that it does. */
export async function rolesOf(places: Places, account: Account | null): Promise<Role[]> {
  if (account?.state !== 'active') return [];
  if (account.kind === 'auditor') return ['auditor'];
  const posts = postsToday(await registersAt(places), account.name);
  return account.kind === 'administrator' ? [...posts, 'administrator'] : posts;
}

export async function visitOf(
  { places, accounts }: { places: Places; accounts: Accounts },
  [request, response]: [IncomingMessage, ServerResponse],
  isActive: boolean,
): Promise<Visit> {
  const cookies: Cookies = {
    given: request.headers.cookie ?? '',
    set: (list) => void (list.length > 0 && response.setHeader('set-cookie', list)),
  };
  const account = await accounts.signedIn(cookies, isActive);
  return { cookies, address: request.socket.remoteAddress ?? '', account, roles: await rolesOf(places, account) };
}
