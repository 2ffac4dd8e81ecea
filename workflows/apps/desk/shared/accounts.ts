// Better Auth keeps the passwords and the sessions. It is only called, and none of its own routes is served.

import { randomBytes, randomInt } from 'node:crypto';
import { appendFileSync } from 'node:fs';
import { DatabaseSync } from 'node:sqlite';
import { sha256 } from '../../../base/disk/index.ts';
import { betterAuth, getMigrations, isAPIError } from '../../../base/libraries/accounts.ts';
import { fold } from '../../../base/text/fold.ts';
import { oneLine } from '../../../base/text/one-line.ts';
import { makeSecretsFolder, privateFile } from './secrets.ts';
import type { Account } from './views.ts';

export const DATABASE = 'accounts.sqlite';
export const PASSWORD_LENGTH = { least: 8, most: 128 };
/** These cannot be taken for one another when they are read out or copied by hand. */
const LEGIBLE = 'abcdefghjkmnpqrstuvwxyz23456789';

const OWN_TABLES = `
  create table if not exists person (email text primary key, name text not null, kind text not null, state text not null);
  create table if not exists secret (id integer primary key check (id = 1), value text not null);`;

/** Gives a code of some 59 bits, such as k7fm-3xq9-p2wd. */
export function newCode(): string {
  const group = (): string => Array.from({ length: 4 }, () => LEGIBLE[randomInt(LEGIBLE.length)]).join('');
  return [group(), group(), group()].join('-');
}

/** The library knows a person by an address, and `.invalid` is reserved for those that lead nowhere. */
function emailOf(name: string): string {
  return `${sha256(fold(name)).slice(0, 40)}@nongjian.invalid`;
}

/** Gives null where the library says that a password or a session is not right. */
function unlessRefused<Answer>(asking: Promise<Answer>): Promise<Answer | null> {
  return asking.catch((error: unknown) => (isAPIError(error) && error.statusCode < 500 ? null : Promise.reject(error)));
}

// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- The library derives its methods from its options.
async function openAuth(database: DatabaseSync, secret: string, idleSeconds: number, resets: Map<string, string>) {
  // The variable would overrule the option below.
  delete process.env.BETTER_AUTH_TELEMETRY;
  const options = {
    database,
    secret,
    baseURL: 'https://nongjian.invalid',
    telemetry: { enabled: false },
    logger: { disabled: true },
    emailAndPassword: {
      enabled: true,
      autoSignIn: false,
      minPasswordLength: PASSWORD_LENGTH.least,
      maxPasswordLength: PASSWORD_LENGTH.most,
      revokeSessionsOnPasswordReset: true,
      sendResetPassword: async ({ user, token }: { user: { email: string }; token: string }): Promise<void> =>
        void resets.set(user.email, token),
    },
    session: { expiresIn: idleSeconds, updateAge: Math.floor(idleSeconds / 30) },
    advanced: {
      useSecureCookies: true,
      // A browser sends its cookies to every port of a computer, and two desks may share one.
      cookiePrefix: `nongjian-${sha256(secret).slice(0, 8)}`,
      defaultCookieAttributes: { sameSite: 'strict' as const },
    },
  };
  await (await getMigrations(options)).runMigrations();
  return betterAuth(options).api;
}

/** The `Cookie` header of a request, and a way to set that of its answer. */
export interface Cookies {
  given: string;
  set(cookies: string[]): void;
}

export class Accounts {
  readonly #database: DatabaseSync;
  readonly #auth: Awaited<ReturnType<typeof openAuth>>;
  /** The library would send each of these tokens by mail. Here it is used at once. */
  readonly #resets: Map<string, string>;
  readonly #journal: string;

  private constructor(
    database: DatabaseSync,
    auth: Awaited<ReturnType<typeof openAuth>>,
    resets: Map<string, string>,
    journal: string,
  ) {
    [this.#database, this.#auth, this.#resets, this.#journal] = [database, auth, resets, journal];
  }

  static async open(dir: string, idleSeconds: number): Promise<Accounts> {
    makeSecretsFolder(dir);
    // The console may reset a password while the desk runs.
    const database = new DatabaseSync(privateFile(dir, DATABASE), { timeout: 5000 });
    database.exec(OWN_TABLES);
    database.prepare('insert or ignore into secret values (1, ?)').run(randomBytes(32).toString('base64'));
    const secret = String(database.prepare('select value from secret').get()?.value);
    const resets = new Map<string, string>();
    const auth = await openAuth(database, secret, idleSeconds, resets);
    return new Accounts(database, auth, resets, privateFile(dir, 'accounts.log'));
  }

  close(): void {
    this.#database.close();
  }

  all(): Account[] {
    return this.#database.prepare('select name, kind, state from person order by rowid').all() as unknown as Account[];
  }

  find(name: string): Account | null {
    const found = this.#database.prepare('select name, kind, state from person where email = ?').get(emailOf(name));
    return (found as Account | undefined) ?? null;
  }

  /** `by` is whoever makes the change. It goes into a journal, since an administrator could otherwise borrow an account unseen. */
  keep({ name, kind, state }: Account, by: string): void {
    appendFileSync(this.#journal, `${[new Date().toISOString(), by, name, kind, state].map(oneLine).join('\t')}\n`);
    this.#database
      .prepare(
        'insert into person values (?, ?, ?, ?) on conflict do update set kind = excluded.kind, state = excluded.state',
      )
      .run(emailOf(name), name, kind, state);
  }

  /** Makes the account if need be, gives it this password, and ends all its sessions. */
  async setPassword(account: Account, password: string, by: string): Promise<void> {
    const email = emailOf(account.name);
    // The state is stored first, so that no kill leaves a temporary password on an account that may work with it.
    if (account.state !== 'active') this.keep(account, by);
    // Signing up a second time changes nothing.
    await this.#auth.signUpEmail({ body: { email, name: account.name, password } });
    await this.#auth.requestPasswordReset({ body: { email } });
    await this.#auth.resetPassword({ body: { token: this.#resets.get(email) ?? '', newPassword: password } });
    this.#resets.delete(email);
    if (account.state === 'active') this.keep(account, by);
  }

  /** Gives the password with which the person can choose a new one of their own. */
  async reset(account: Omit<Account, 'state'>, by: string): Promise<string> {
    const password = newCode();
    await this.setPassword({ ...account, state: 'temporary' }, password, by);
    return password;
  }

  /** Nobody knows the password that it then has, so only a reset opens it again. */
  disable(account: Account, by: string): Promise<void> {
    return this.setPassword({ ...account, state: 'disabled' }, newCode(), by);
  }

  async signIn(name: string, password: string, cookies: Cookies): Promise<Account | null> {
    const body = { email: emailOf(name), password };
    const answer = await unlessRefused(this.#auth.signInEmail({ body, returnHeaders: true }));
    const account = answer && this.find(name);
    if (!answer || !account || account.state === 'disabled') return null;
    cookies.set(answer.headers.getSetCookie());
    return account;
  }

  async signOut(cookies: Cookies): Promise<void> {
    const { headers } = await this.#auth.signOut({ headers: { cookie: cookies.given }, returnHeaders: true });
    cookies.set(headers.getSetCookie());
  }

  /** Gives the account of a session that has not ended. Only what a person does keeps it from ending, and not a page's polling. */
  async signedIn(cookies: Cookies, isActive: boolean): Promise<Account | null> {
    const request = { headers: { cookie: cookies.given }, query: { disableRefresh: !isActive } };
    const answer = await unlessRefused(this.#auth.getSession({ ...request, returnHeaders: true }));
    const account = answer?.response && this.find(answer.response.user.name);
    if (!answer || !account || account.state === 'disabled') return null;
    cookies.set(answer.headers.getSetCookie());
    return account;
  }

  /** Gives null for a password that is not that of the session's account. */
  checkPassword(password: string, { given }: Cookies): Promise<object | null> {
    return unlessRefused(this.#auth.verifyPassword({ headers: { cookie: given }, body: { password } }));
  }
}
