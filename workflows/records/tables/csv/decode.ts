export interface Decoding {
  text: string;
  /** The first line that is not in the encoding of the rest. */
  brokenLine?: number;
}

const UTF8 = new TextDecoder('utf-8');
const REPLACEMENT = '\ufffd';

function withPlainLineEnds(text: string): string {
  let end = text.length;
  // Old tools pad a file with NUL or close it with Ctrl-Z.
  while (text[end - 1] === '\0' || text[end - 1] === '\x1a') end -= 1;
  const body = text.slice(0, end);
  return body.includes('\r') ? body.replace(/\r\n?/g, '\n') : body;
}

function firstLine(text: string, test: (line: string) => boolean): number | undefined {
  return text.split('\n').findIndex(test) + 1 || undefined;
}

function decode(decoder: TextDecoder, bytes: Uint8Array): Decoding {
  const text = withPlainLineEnds(decoder.decode(bytes));
  if (!text.includes(REPLACEMENT)) return { text };
  return { text, brokenLine: firstLine(text, (line) => line.includes(REPLACEMENT)) };
}

/**
 * The ways to read the bytes, likeliest first, with `\n` for every line end. Validity cannot choose among them, as
 * some GBK is valid UTF-8 and nearly anything is valid UTF-16: the caller takes the one that shows a table's header.
 */
export function* decodings(bytes: Uint8Array): Generator<Decoding> {
  const utf8 = decode(UTF8, bytes);
  yield utf8;

  const markLength = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf ? 3 : 0;
  const gbk = decode(new TextDecoder('gb18030'), bytes.subarray(markLength));
  // A UTF-8 line pasted into a GBK file often decodes without complaint, as other characters.
  const pasted = firstLine(utf8.text, (line) => /[\u4e00-\u9fff]{2}/.test(line) && !line.includes(REPLACEMENT));
  yield { text: gbk.text, brokenLine: pasted ?? gbk.brokenLine };

  yield decode(new TextDecoder('utf-16le'), bytes);
  yield decode(new TextDecoder('utf-16be'), bytes);
}
