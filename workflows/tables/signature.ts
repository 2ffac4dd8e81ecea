const ZIP = [0x50, 0x4b, 0x03, 0x04];
/** The container of .xls and .et files, and of an .xlsx with a password. */
const COMPOUND_FILE = [0xd0, 0xcf, 0x11, 0xe0];

/** What a file's first bytes say that it is, whatever it was renamed to. */
export function containerOf(bytes: Uint8Array): 'zip' | 'compound' | null {
  const startsWith = (signature: number[]): boolean => signature.every((byte, index) => bytes[index] === byte);
  return startsWith(ZIP) ? 'zip' : startsWith(COMPOUND_FILE) ? 'compound' : null;
}
