import { stringify } from 'csv-stringify/sync';
import iconv from 'iconv-lite';
import type { Problem } from '../../base/messages/index.ts';
import { decodings } from '../../records/tables/csv/decode.ts';
import { findDelimiter } from '../../records/tables/csv/dialect.ts';
import { guarded } from '../../records/tables/csv/guard.ts';
import { readCsv } from '../../records/tables/csv/read.ts';
import { loadParser } from '../../records/tables/csv/records.ts';
import { type Grid, mostRows, type Row, type SourceFile, type TableName } from '../../records/tables/index.ts';
import { findHeader, noHeader } from '../../records/tables/layout/header.ts';
import { likeHeader, pastLimits } from '../../records/tables/layout/table.ts';
import { wouldChange } from './csv.ts';

/** These are in the order in which `decodings` tries them. */
const ENCODINGS = ['utf-8', 'gb18030', 'utf-16le', 'utf-16be'] as const;
type Encoding = (typeof ENCODINGS)[number];

const MARKS = ['efbbbf', 'fffe', 'feff', '84319533'].map((hex) => Buffer.from(hex, 'hex'));
const [CR, LF, CTRL_Z] = [0x0d, 0x0a, 0x1a];

export interface EditedRow {
  /** The index of the row that it was, or null for a new one. */
  from: number | null;
  cells: string[];
}

interface Line {
  text: Buffer;
  /** Empty for a last line that has no line end. */
  end: Buffer;
}

/** Cuts a file into its byte-order mark, its lines, and the padding with which old tools close it. */
function cut(bytes: Buffer, encoding: Encoding): { mark: Buffer; lines: Line[]; padding: Buffer } {
  const size = encoding.startsWith('utf-16') ? 2 : 1;
  const mark = MARKS.find((each) => bytes.subarray(0, each.length).equals(each)) ?? Buffer.alloc(0);
  const unitAt = (at: number): number | undefined => {
    if (size === 1 || at + 2 > bytes.length) return bytes[at];
    return encoding === 'utf-16le' ? bytes.readUInt16LE(at) : bytes.readUInt16BE(at);
  };
  let length = bytes.length;
  while (length > mark.length && [0, CTRL_Z].includes(unitAt(length - size) ?? -1)) length -= size;

  const lines: Line[] = [];
  let start = mark.length;
  for (let at = start; at < length; at += size) {
    const unit = unitAt(at);
    if (unit !== CR && unit !== LF) continue;
    const next = at + (unit === CR && unitAt(at + size) === LF ? 2 : 1) * size;
    lines.push({ text: bytes.subarray(start, at), end: bytes.subarray(at, next) });
    [start, at] = [next, next - size];
  }
  if (start < length) lines.push({ text: bytes.subarray(start, length), end: Buffer.alloc(0) });
  return { mark, lines, padding: bytes.subarray(length) };
}

function sameCells(a: readonly string[], b: readonly string[]): boolean {
  return (a.length > b.length ? a : b).every((_, index) => (a[index] ?? '') === (b[index] ?? ''));
}

/**
 * A CSV file that is edited row by row. A row whose cells are unchanged keeps its bytes, and the others are written in
 * the file's own encoding, with its delimiter and line ends.
 */
export class EditableCsv {
  /** Every record of the file, its titles and notes too. A run of empty lines may be one row. */
  readonly rows: Row[];
  /** The index of the header among `rows`, and the contract's name for each of its columns. */
  readonly header: { index: number; keys: string[] };
  readonly #grid: Grid;
  readonly #encoding: Encoding;
  readonly #parts: ReturnType<typeof cut>;

  private constructor(table: TableName, grid: Grid, bytes: Uint8Array, encoding: Encoding) {
    const header = findHeader(table, grid.rows);
    this.#grid = grid;
    this.#encoding = encoding;
    this.#parts = cut(Buffer.from(bytes), encoding);
    this.rows = grid.rows;
    this.header = {
      index: Math.max(
        0,
        grid.rows.findIndex(({ line }) => line === header?.row.line),
      ),
      keys: header?.columns.map(({ key }) => key) ?? [],
    };
  }

  /** A file whose records cannot be told apart cannot be edited, and the problem says why. */
  static async open(table: TableName, source: SourceFile): Promise<EditableCsv | Problem> {
    const score = (cells: string[]): number => likeHeader(table, cells);
    const grid = readCsv(await loadParser(), source, score, noHeader(table), mostRows(table));
    if (!('rows' in grid)) return grid;
    const tried = [...decodings(source.bytes)].findIndex(({ text }) => findDelimiter(text, score) !== null);
    return pastLimits(grid) ?? new EditableCsv(table, grid, source.bytes, ENCODINGS[tried] ?? 'utf-8');
  }

  /** The rows as they are, to be changed and given to `write`. */
  copy(): EditedRow[] {
    return this.rows.map(({ cells }, from) => ({ from, cells: [...cells] }));
  }

  /** The file with these rows, and the line on which each of them starts. */
  write(rows: readonly EditedRow[]): { bytes: Uint8Array; lines: number[] } {
    const { mark, lines: old, padding } = this.#parts;
    const lineEnd = old.find(({ end }) => end.length > 0)?.end ?? this.#encode('\r\n');
    const written: Line[] = [];
    const lines = rows.map(({ from, cells }) => {
      const start = written.length + 1;
      const row = from === null ? undefined : this.rows[from];
      const own = row ? old.slice(row.line - 1, (this.rows[(from ?? 0) + 1]?.line ?? Infinity) - 1) : [];
      if (row && sameCells(row.cells, cells)) written.push(...own);
      else written.push(...this.#record(cells).map((text) => ({ text, end: own[0]?.end ?? lineEnd })));
      return start;
    });
    const body = written.flatMap(({ text, end }, index) => [
      text,
      end.length === 0 && index < written.length - 1 ? lineEnd : end,
    ]);
    return { bytes: Buffer.concat([mark, ...body, padding]), lines };
  }

  #encode(text: string): Buffer {
    return iconv.encode(text, this.#encoding);
  }

  /** The lines of one record. It has several when a cell holds a line break. */
  #record(cells: readonly string[]): Buffer[] {
    const { delimiter, literals } = this.#grid;
    const safe = cells.map((cell, index) =>
      guarded(cell, cell !== '' && (literals?.has(cell) || wouldChange(cell, this.header.keys[index]))),
    );
    const text = stringify([safe], { delimiter, eof: false, quoted_match: /[\r\n]/ });
    return text.split(/\r\n?|\n/).map((line) => this.#encode(line));
  }
}
