// A phone's page and the desk are at different hosts, so a test goes from one to the other in the fragment of a link. A fragment is
// sent to no server, and outlasts a warning about the certificate and signing in.

export const RECEIVE = 'receive';
/** Chromium opens no address of more than two million characters. */
export const MOST_LINK_CHARACTERS = 1_900_000;

/** Reads the desk's address as someone would type it. It gives null for anything that is not HTTPS at some host. */
export function deskOrigin(typed: string): string | null {
  const text = typed.normalize('NFKC').replaceAll('。', '.').trim();
  const address = /^[a-z]+:\/\//i.test(text) ? text : `https://${text}`;
  try {
    const { protocol, origin, username } = new URL(address);
    return protocol === 'https:' && !username ? origin : null;
  } catch {
    return null;
  }
}

/** The length lets the desk tell a link that was cut short. */
export function handOverLink(origin: string, dossier: string, base64: string): string {
  return `${origin}/#/${[RECEIVE, dossier, base64.length, base64].map(encodeURIComponent).join('/')}`;
}
