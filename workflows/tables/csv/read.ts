import { say } from '../../messages/message.ts';
import type { Problem } from '../../messages/problem.ts';
import { errorAt, type Grid } from '../grid.ts';
import { noHeader } from '../layout/header.ts';
import { LIMITS } from '../limits.ts';
import type { SourceFile, TableName } from '../table.ts';
import { decodings } from './decode.ts';
import { findDelimiter } from './dialect.ts';
import { parseRecords, type Parser } from './records.ts';

function hasTooManyLines(text: string): boolean {
  return (
    text.length > LIMITS.rows &&
    Boolean(
      text
        .split('\n', LIMITS.rows + 2)
        .slice(LIMITS.rows)
        .join('\n'),
    )
  );
}

export function readCsv(parser: Parser, table: TableName, { name: file, bytes }: SourceFile): Grid | Problem {
  for (const { text, brokenLine } of decodings(bytes)) {
    const delimiter = findDelimiter(table, text);
    if (delimiter === null) continue;
    if (brokenLine) return errorAt({ file }, brokenLine, say('tables.encoding'));
    if (hasTooManyLines(text)) return errorAt({ file }, LIMITS.rows + 1, say('tables.rows', { most: LIMITS.rows }));
    return parseRecords(parser, file, text, delimiter);
  }
  return errorAt({ file }, 1, noHeader(table));
}
