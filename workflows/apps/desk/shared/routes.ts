// The routes that only a shared desk has: signing in, the accounts, and what the others are doing.

import { z } from 'zod';
import { say } from '../../../base/messages/index.ts';
import { fold } from '../../../base/text/fold.ts';
import { type Caller, requirePassword } from '../caller.ts';
import { isSecret } from '../http.ts';
import type { Places } from '../places.ts';
import { Rejection } from '../rejection.ts';
import { person } from '../requests.ts';
import { byName, type Route, route } from '../route.ts';
import { type Accounts, newCode, PASSWORD_LENGTH } from './accounts.ts';
import type { Guesses } from './guesses.ts';
import type { Presence } from './presence.ts';
import type { Account, AccountRow, SessionView } from './views.ts';
import { postsToday, registersAt, type Visit } from './visit.ts';

export interface SharedDesk {
  places: Places;
  accounts: Accounts;
  guesses: Guesses;
  presence: Presence;
  /** That of the certificate which the desk has made, as Windows shows it. */
  fingerprint: string | null;
  /** It makes the first administrator, once. It is null when there is one. */
  token: string | null;
}

/** Its name is empty until someone has signed in. */
export type SharedCaller = Visit & Caller & { name: string };

const secret = z.string().max(1000);
const named = z.object({ name: person });
const kind = z.enum(['staff', 'administrator', 'auditor']);
const pulse = z.object({ tab: z.string().max(40), key: z.string().max(1000), since: z.number().optional() });

export function firstToken(accounts: Accounts): string | null {
  return accounts.all().some((each) => each.kind === 'administrator' && each.state !== 'disabled') ? null : newCode();
}

function refuseWeak(password: string, name: string): void {
  const { least, most } = PASSWORD_LENGTH;
  const isPlain = /^\d+$/.test(password) || new Set(password).size < 4 || fold(password) === fold(name);
  if (password.length < least || password.length > most || isPlain)
    throw new Rejection(422, say('shared.weakPassword', PASSWORD_LENGTH));
}

// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- The page's types are derived from this one's.
function routeTable(desk: SharedDesk) {
  const { places, accounts, guesses, presence } = desk;
  const own = <Shape extends z.ZodType, Answer>(
    shape: Shape,
    answer: (input: z.output<Shape>, caller: SharedCaller) => Answer | Promise<Answer>,
  ): Route<z.input<Shape>, Answer, SharedCaller> => route(shape, answer);

  /** Gives the name as the staff list spells it. Only an administrator and an auditor may be from outside that list. */
  async function nameFor({ name, kind }: Omit<Account, 'state'>): Promise<string> {
    const registers = await registersAt(places);
    const listed = registers.staff.find((each) => fold(each.name) === fold(name));
    if (!listed && kind === 'staff') throw new Rejection(422, say('shared.notOfStaff', { name }));
    return listed?.name ?? name;
  }

  /** An administrator changes only other people's accounts, so that the desk cannot be left without one by a slip. */
  function othersAccount(name: string, caller: SharedCaller): Account {
    const account = accounts.find(name);
    if (!account) throw new Rejection(404, say('desk.notFound'));
    if (account.name === caller.name) throw new Rejection(422, say('shared.ownAccount'));
    requirePassword(caller);
    return account;
  }

  return {
    'GET session': own(z.object({}), (_, { account, roles }): SessionView | null => ({
      person: account && { ...account, roles },
      needsAdministrator: desk.token !== null,
      hasOwnCertificate: desk.fingerprint !== null,
    })),
    'POST sign-in': own(named.extend({ secret }), async ({ name, secret }, { address, cookies }) => {
      if (await guesses.attempt(name, address, () => accounts.signIn(name, secret, cookies))) return null;
      throw new Rejection(422, say('shared.wrongSignIn'));
    }),
    'POST first-administrator': own(named.extend({ secret, token: secret }), async (input, { address, cookies }) => {
      refuseWeak(input.secret, input.name);
      const account = { name: await nameFor({ ...input, kind: 'administrator' }), kind: 'administrator' } as const;
      const takeToken = async (): Promise<true | null> => {
        if (desk.token === null || !isSecret(fold(input.token), desk.token)) return null;
        desk.token = null;
        return true;
      };
      if (!(await guesses.attempt('', address, takeToken))) throw new Rejection(422, say('shared.wrongToken'));
      await accounts.setPassword({ ...account, state: 'active' }, input.secret, account.name);
      await accounts.signIn(account.name, input.secret, cookies);
      return null;
    }),
    'POST sign-out': own(z.object({}), (_, { cookies }) => accounts.signOut(cookies).then(() => null)),
    'POST password': own(z.object({ password: secret, secret }), async ({ password, secret }, caller) => {
      requirePassword(caller);
      refuseWeak(secret, caller.name);
      if (secret === password) throw new Rejection(422, say('shared.samePassword'));
      const account = accounts.find(caller.name);
      if (!account || account.state === 'disabled') throw new Rejection(401, say('shared.signIn'));
      await accounts.setPassword({ ...account, state: 'active' }, secret, caller.name);
      await accounts.signIn(caller.name, secret, caller.cookies);
      return null;
    }),
    'POST pulse': own(pulse.extend({ isActive: z.boolean() }), async (input, { name, roles, cookies }) => {
      if (input.isActive) await accounts.signedIn(cookies, true);
      const isOfStation = roles.some((role) => role !== 'auditor');
      return isOfStation ? presence.visit(name, input) : { name, since: 0, open: [], saves: [] };
    }),
    'GET accounts': own(z.object({}), async (): Promise<AccountRow[]> => {
      const registers = await registersAt(places);
      const people = [...registers.staff.map(({ name }) => ({ name })), ...accounts.all()];
      const byPerson = new Map(people.map((each) => [fold(each.name), each]));
      return [...byPerson.values()].map((each) => ({ ...each, posts: postsToday(registers, each.name) }));
    }),
    'POST account': own(named.extend({ kind }), async (input, caller) => {
      const name = await nameFor(input);
      if (accounts.find(name)) throw new Rejection(422, say('shared.accountTaken', { name }));
      requirePassword(caller);
      return { temporary: await accounts.reset({ name, kind: input.kind }, caller.name) };
    }),
    'POST account-kind': own(named.extend({ kind }), async (input, caller) => {
      await nameFor(input);
      accounts.keep({ ...othersAccount(input.name, caller), kind: input.kind }, caller.name);
      return {};
    }),
    'POST reset-password': own(named, async ({ name }, caller) => ({
      temporary: await accounts.reset(othersAccount(name, caller), caller.name),
    })),
    'POST disable-account': own(named, ({ name }, caller) =>
      accounts.disable(othersAccount(name, caller), caller.name).then(() => ({})),
    ),
  };
}

export type SharedRoutes = ReturnType<typeof routeTable>;

export function sharedRoutesOf(desk: SharedDesk): Map<string, Route<unknown, unknown, SharedCaller>> {
  return byName(routeTable(desk));
}
