import { isIP } from 'node:net';
import { networkInterfaces } from 'node:os';
import { domainToASCII } from 'node:url';
import { Refusal, say } from '../../../base/messages/index.ts';
import type { Address } from '../http.ts';
import { covers, keptCertificate } from './tls.ts';

const PRIVATE = /^(?:10\.|192\.168\.|172\.(?:1[6-9]|2\d|3[01])\.)/;
const EVERY_ADDRESS = ['0.0.0.0', '::'];

/** Gives the addresses that this computer has in a private network. If the desk has had one of them before, it gives that alone. */
export function likelyHosts(secrets: string, interfaces = networkInterfaces()): string[] {
  const all = Object.values(interfaces).flatMap((each = []) => each.map(({ address }) => address));
  const [hosts, kept] = [[...new Set(all.filter((address) => PRIVATE.test(address)))], keptCertificate(secrets)];
  const known = hosts.filter((host) => kept && covers(kept.cert, host));
  return known.length > 0 ? known : hosts;
}

function asName(text: string): string {
  const name = isIP(text) ? text : /^[^\s/:?#@\\]+$/.test(text) && domainToASCII(text);
  if (!name || !/^[\w.:-]+$/.test(name) || EVERY_ADDRESS.includes(name))
    throw new Refusal(say('shared.badName', { name: text }));
  return name;
}

/** The desk answers the names that it was given, or else the address on which it listens. */
export function namesFor(host: string, given: readonly string[]): Address['names'] {
  const [first, ...others] = new Set(given.map(asName));
  if (first !== undefined) return [first, ...others];
  if (EVERY_ADDRESS.includes(host)) throw new Refusal(say('shared.needsName', { host }));
  return [asName(host)];
}
