import type { PublicEntry } from '../../public-register/entry.ts';
import { publicDossier as outputsOf } from '../../public-register/outputs.ts';
import type { Output } from '../output.ts';

export { publicRegisterOutputs } from '../../public-register/outputs.ts';

export interface ExportedEntry extends PublicEntry {
  rows: { json: Uint8Array; csv: Uint8Array };
}

export function publicDossier(...given: Parameters<typeof outputsOf>): {
  entry: ExportedEntry | null;
  outputs: Output[];
} {
  const { entry, outputs } = outputsOf(...given);
  return { entry: entry && { ...entry, rows: { json: new Uint8Array(), csv: new Uint8Array() } }, outputs };
}
