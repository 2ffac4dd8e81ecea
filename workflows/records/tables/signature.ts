const ZIP = [0x50, 0x4b, 0x03, 0x04];
/** The container of .xls and .et files, and of an .xlsx with a password. */
const COMPOUND_FILE = [0xd0, 0xcf, 0x11, 0xe0];
/** Many web sites export a page or an XML file under the name of an .xls file. */
const MARKUP = /^(?:\xef\xbb\xbf)?\s*(?:<(?:\?xml|!doctype|html|table|meta|head|style)|mime-version:)/i;

/** What a file's first bytes say that it is, whatever it was renamed to. */
export function containerOf(bytes: Uint8Array): 'zip' | 'compound' | 'markup' | null {
  const startsWith = (signature: number[]): boolean => signature.every((byte, index) => bytes[index] === byte);
  if (startsWith(ZIP)) return 'zip';
  if (startsWith(COMPOUND_FILE)) return 'compound';
  return MARKUP.test(String.fromCharCode(...bytes.subarray(0, 40))) ? 'markup' : null;
}
