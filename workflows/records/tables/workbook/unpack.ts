import { unzip } from '../../../base/zip.ts';
import { LIMITS } from '../limits.ts';

type Wanted = (path: string) => boolean;

/** A part's name is the same in any letter case, with either slash, and with its characters escaped as in an address. */
export function partName(name: string): string {
  const decoded = name.replace(/(?:%[\da-f]{2})+/gi, (escapes) =>
    new TextDecoder().decode(Uint8Array.from(escapes.split('%').slice(1), (byte) => parseInt(byte, 16))),
  );
  return decoded.replace(/\\/g, '/').replace(/^\//, '').toLowerCase();
}

/** Gives a workbook's wanted parts by their names. */
export function unpack(bytes: Uint8Array, isWanted: Wanted, most: number): Map<string, Uint8Array> {
  const parts = unzip(bytes, (name) => isWanted(partName(name)), most);
  return new Map([...parts].map(([name, part]) => [partName(name), part]));
}

export function unpackXml(bytes: Uint8Array, isWanted: Wanted): Map<string, string> {
  const parts = [...unpack(bytes, isWanted, LIMITS.unpackedBytes)];
  return new Map(parts.map(([path, part]) => [path, new TextDecoder().decode(part)]));
}
