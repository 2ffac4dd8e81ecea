import { readFileSync, realpathSync } from 'node:fs';
import { resolve, sep } from 'node:path';
import { isFolder } from '../../base/disk/index.ts';
import { isFile } from '../../base/disk/read.ts';
import { type Message, Refusal, say } from '../../base/messages/index.ts';
import { readIdentity } from '../../documents/identity.ts';
import { endsTooSoon, openSigningKey } from '../../documents/signing/key.ts';
import { signPdf } from '../../documents/signing/sign.ts';
import { checkSignedCopy } from '../../documents/signing/update.ts';
import type { Appraisal } from '../../judge/results/index.ts';
import { furtherCopy, recordAtStartOf } from './copies.ts';
import type { DocumentRow } from './issuing-rows.ts';
import type { IssueRecord } from './record.ts';
import { IssuedStore } from './store.ts';
import { writeDocument } from './write.ts';

export interface DocumentSigner {
  sign(pdf: Uint8Array): Promise<Uint8Array>;
  /** Warns of a certificate that is valid for longer than the key. A report has no last day. */
  warningFor(issuing: DocumentRow, appraisal: Appraisal): Message | null;
}

/** Opens the key before anything is issued, so that a wrong passphrase or an expired key issues nothing. */
export async function openSigner(file: string, passphrase: string, dataDir: string): Promise<DocumentSigner> {
  if (!isFile(file)) throw new Refusal(say('issued.key.noFile', { file }));
  const data = isFolder(dataDir) ? realpathSync.native(dataDir) : resolve(dataDir);
  if (realpathSync.native(file).startsWith(data + sep)) throw new Refusal(say('issued.key.inData', { file }));
  const key = await openSigningKey(readFileSync(file), { file, passphrase, now: new Date() });
  return {
    sign: (pdf) => signPdf(pdf, key, new Date()),
    warningFor: ({ kind }, { certificate }) =>
      kind === 'certificate' && certificate ? endsTooSoon(key, certificate.validUntil) : null,
  };
}

/**
 * Keeps an issued document that the station has signed on its own device. Returns its new record, null when it was kept
 * before, or the reason why it is refused.
 */
export async function keepSignedCopy(file: string, dataDir: string): Promise<IssueRecord | Message | null> {
  if (!isFile(file)) return say('history.verify.no-file', { file });
  const bytes = readFileSync(file);
  const identity = await readIdentity(bytes);
  const store = identity && new IssuedStore(dataDir, identity.id);
  const original = store && recordAtStartOf(store.records, bytes);
  if (!store || !original || original.kind === 'ending') return say('issued.signed.notOurs', { file });
  if (original.pdf?.size === bytes.length)
    return original.signature === 'none' ? say('issued.signed.unsigned', { file }) : null;

  const checked = await checkSignedCopy(bytes.subarray(0, original.pdf?.size), bytes, original.sealAreas);
  if (!checked.ok) return say('issued.signed.refused', { file, reason: checked.reason });
  const copy = furtherCopy(store, original, bytes);
  const [damage] = store.problems;
  if (damage) return say('issued.signed.refused', { file: damage.file, reason: damage.message });
  const record = { ...copy.record, signature: 'unchecked' } as const;
  // If another run has taken that copy's number meanwhile, the next one is tried.
  return writeDocument(dataDir, { ...copy, record }) ? record : keepSignedCopy(file, dataDir);
}
