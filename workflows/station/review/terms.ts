import type { Message, MessageKey } from '../../base/messages/index.ts';
import { zh } from '../../base/messages/zh/index.ts';

/** Puts a machine's own name for a state, an event or a guard into words. A test holds that each name has some. */
export function termFor(kind: 'state' | 'event' | 'guard', name: string): Message | string {
  const key = `${kind}.${name}`;
  return key in zh ? { key: key as MessageKey } : name;
}
