// The codecs are WebAssembly, which gives the same bytes on every platform. Each is loaded when it is first needed.
import type { Pixels } from './pixels.ts';

/** The JPEG decoder paints on after these warnings, in grey or in the wrong place. Its others are harmless. */
const DAMAGE = /premature end|bad huffman|instead of RST/i;

const importBuiltIn = <T>(name: string): Promise<T> => import(/* @vite-ignore */ `node:${name}`) as Promise<T>;

/** In a browser a codec fetches its own WebAssembly. Node cannot fetch a file, so there it is handed over. */
async function readWasm(specifier: string): Promise<Uint8Array<ArrayBuffer> | undefined> {
  if (!globalThis.process?.versions?.node) return undefined;
  const { createRequire } = await importBuiltIn<typeof import('node:module')>('module');
  const { readFile } = await importBuiltIn<typeof import('node:fs/promises')>('fs/promises');
  return readFile(createRequire(import.meta.url).resolve(specifier));
}

async function optionsFor(specifier: string, printErr: (line: string) => void = () => {}): Promise<object> {
  return { wasmBinary: await readWasm(specifier), print: () => {}, printErr };
}

const bufferOf = (file: Uint8Array): ArrayBuffer => new Uint8Array(file).buffer;

/** A codec that could not be fetched says nothing about the file. Any other failure means that it is damaged. */
function damaged(error: unknown): null {
  if (error instanceof Error && /fetch/i.test(error.message)) throw error;
  return null;
}

/** A decoder that has failed cannot be trusted again, so each picture starts a new one. Null means a damaged file. */
export async function decodeJpeg(file: Uint8Array): Promise<Pixels | null> {
  const { default: decode, init } = await import('@jsquash/jpeg/decode.js');
  let warnings = '';
  void init(await optionsFor('@jsquash/jpeg/codec/dec/mozjpeg_dec.wasm', (line) => (warnings += line)));
  const pixels = await decode(bufferOf(file)).catch(damaged);
  return DAMAGE.test(warnings) ? null : pixels;
}

export async function decodeWebp(file: Uint8Array): Promise<Pixels | null> {
  const { default: decode, init } = await import('@jsquash/webp/decode.js');
  void init(await optionsFor('@jsquash/webp/codec/dec/webp_dec.wasm'));
  return decode(bufferOf(file)).catch(damaged);
}

export async function decodePng(file: Uint8Array): Promise<Pixels | null> {
  const { default: decode, init } = await import('@jsquash/png/decode.js');
  await init(await readWasm('@jsquash/png/codec/pkg/squoosh_png_bg.wasm'));
  return decode(bufferOf(file)).catch(damaged);
}

export async function encodeJpeg(pixels: Pixels, quality: number): Promise<Uint8Array> {
  const { default: encode, init } = await import('@jsquash/jpeg/encode.js');
  void init(await optionsFor('@jsquash/jpeg/codec/enc/mozjpeg_enc.wasm'));
  return new Uint8Array(await encode(pixels as ImageData, { quality, progressive: false }));
}
