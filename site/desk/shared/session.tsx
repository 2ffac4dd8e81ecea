import type { ComponentChildren, VNode } from 'preact';
import type { Role } from '../../../workflows/apps/desk/caller.ts';
import type { SessionView } from '../../../workflows/apps/desk/shared/views.ts';
import { shared } from '../../labels/shared-desk.ts';
import { Notice } from '../../ui/parts.tsx';
import { call } from '../server.ts';

let session: SessionView | null = null;

/** Gives null at a desk that is not shared. The page is loaded again whenever the person changes, so this is asked once. */
export async function loadSession(): Promise<SessionView | null> {
  session = await call('GET session', {});
  // Loading again takes the records off the screen. Drafts are kept as the page goes, and the address stays.
  if (session?.person) addEventListener('signed-out', () => location.reload(), { once: true });
  return session;
}

export function signedIn(): SessionView['person'] {
  return session?.person ?? null;
}

/** This only decides what is offered. The desk itself holds each request to the person's roles. */
export function may(roles: readonly Role[]): boolean {
  return session === null || roles.some((role) => session?.person?.roles.includes(role));
}

export function roleNames(roles: readonly Role[]): string[] {
  return roles.map((role) => shared.roles[role]);
}

/** Shows controls to everyone, and lets only these roles use them. */
export function Only({ roles, children }: { roles: readonly Role[]; children: ComponentChildren }): VNode {
  return may(roles) ? (
    <>{children}</>
  ) : (
    <>
      <Notice>{shared.only(roleNames(roles))}</Notice>
      <fieldset class="only" disabled>
        {children}
      </fieldset>
    </>
  );
}
