import { digestOf } from '../../records/outline/index.ts';
import type { DrawOptions } from './draw.ts';
import type { JudgedDossier } from './judge.ts';
import { lastOf } from './record.ts';

/**
 * The certificate marked as revoked or cancelled. An adopted copy stands until the ending's words are changed, as they
 * are when the station cites the ground by its number.
 */
export async function endedCopy(judged: JudgedDossier, options: DrawOptions): Promise<Uint8Array | null> {
  const { appraisal, records, store } = judged;
  const ended = appraisal.certificate?.ended;
  if (!ended) return null;
  const record = lastOf(records, 'ending');
  const adopted = (record && store?.pdf(record)) ?? null;
  if (adopted && record?.date === ended.date && record.digest === digestOf(ended.words)) return adopted;
  const station = lastOf(records, 'certificate')?.station ?? options.station;
  const printed = await (await options.renderer()).certificate(appraisal, { station, version: options.version });
  return 'bytes' in printed ? printed.bytes : null;
}
