import { type Message, type Problem, say } from '../../../base/messages/index.ts';
import { errorAt, type Grid } from '../grid.ts';
import { LIMITS } from '../limits.ts';
import type { SourceFile } from '../table.ts';
import { decodings } from './decode.ts';
import { findDelimiter, type HeaderScore } from './dialect.ts';
import { type Parser, parseRecords } from './records.ts';

/** Reads a file in the encoding and with the delimiter under which its header shows. `noHeader` is said if none does. */
export function readCsv(
  parser: Parser,
  { name: file, bytes }: SourceFile,
  score: HeaderScore,
  noHeader: Message,
  mostRows: number = LIMITS.rows,
): Grid | Problem {
  for (const { text, brokenLine } of decodings(bytes)) {
    const delimiter = findDelimiter(text, score);
    if (delimiter === null) continue;
    if (brokenLine) return errorAt({ file }, brokenLine, say('tables.encoding'));
    return parseRecords(parser, file, text, delimiter, mostRows);
  }
  return errorAt({ file }, 1, noHeader);
}
