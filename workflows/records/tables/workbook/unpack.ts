import { unzip } from '../../../base/zip.ts';
import { LIMITS } from '../limits.ts';

/** Gives a workbook's `wanted` parts by their paths in lower case. */
export function unpack(bytes: Uint8Array, wanted: RegExp, most: number): Map<string, Uint8Array> {
  const pathOf = (name: string): string => name.replace(/\\/g, '/').toLowerCase();
  const parts = unzip(bytes, (name) => wanted.test(pathOf(name)), most);
  return new Map([...parts].map(([name, part]) => [pathOf(name), part]));
}

export function unpackXml(bytes: Uint8Array, wanted: RegExp): Map<string, string> {
  const parts = [...unpack(bytes, wanted, LIMITS.unpackedBytes)];
  return new Map(parts.map(([path, part]) => [path, new TextDecoder().decode(part)]));
}
