// The workbook in an .xls or .et file is a row of records, as [MS-XLS] describes them. The names here are its own.
import { viewOf } from './compound.ts';

export const TYPE = {
  ...{ BOF: 0x809, EOF: 0x0a, Continue: 0x3c, FilePass: 0x2f, Date1904: 0x22, BoundSheet: 0x85, SST: 0xfc },
  ...{ Font: 0x31, Format: 0x41e, XF: 0xe0, Palette: 0x92, Row: 0x208, ColInfo: 0x7d, MergeCells: 0xe5 },
  ...{ LabelSst: 0xfd, Label: 0x204, RString: 0xd6, Number: 0x203, RK: 0x27e, MulRk: 0xbd, BoolErr: 0x205 },
  ...{ Formula: 0x06, String: 0x207, Uncalced: 0x5e },
  ...{ CondFmt: 0x1b0, CF: 0x1b1, CondFmt12: 0x879, CF12: 0x87a, CFEx: 0x87b },
} as const;

const WIDE = 1;

/** Reads one record from its start, on into the records that continue it. Reading past the end throws. */
export class BiffRecord {
  readonly type: number;
  private readonly view: DataView;
  private at: number;
  private end: number;

  constructor(view: DataView, start: number) {
    this.view = view;
    this.type = view.getUint16(start, true);
    this.at = start + 4;
    this.end = this.at + view.getUint16(start + 2, true);
  }

  /** This many bytes are left before the next continuation. */
  get left(): number {
    return this.end - this.at;
  }

  private get isContinued(): boolean {
    return this.end + 4 <= this.view.byteLength && this.view.getUint16(this.end, true) === TYPE.Continue;
  }

  get hasMore(): boolean {
    return this.left > 0 || this.isContinued;
  }

  private goOn(): void {
    if (!this.isContinued) throw new RangeError('A record is cut short');
    this.at = this.end + 4;
    this.end = this.at + this.view.getUint16(this.end + 2, true);
  }

  byte(): number {
    while (this.left === 0) this.goOn();
    return this.view.getUint8(this.at++);
  }

  short(): number {
    return this.byte() + 0x100 * this.byte();
  }

  long(): number {
    return this.short() + 0x10000 * this.short();
  }

  skip(bytes: number): this {
    for (; bytes > this.left; this.goOn()) bytes -= this.left;
    this.at += bytes;
    return this;
  }

  /** Characters take one byte or two, as `flags` say. Each continuation starts with flags of its own. */
  characters(count: number, flags: number): string {
    let text = '';
    while (text.length < count) {
      if (this.left === 0) flags = this.byte();
      else text += String.fromCharCode(flags & WIDE ? this.short() : this.byte());
    }
    return text;
  }

  text(count = this.short()): string {
    return count === 0 && !this.hasMore ? '' : this.characters(count, this.byte());
  }
}

/**
 * Gives the records of the part that starts the stream, and throws if that part has no end. A chart on a sheet is a
 * part within it, with cells of its own, and is passed over.
 */
export function* recordsOf(stream: Uint8Array): Generator<BiffRecord, void> {
  const view = viewOf(stream);
  if (view.getUint16(0, true) !== TYPE.BOF) throw new RangeError('A sheet is not where the workbook says');
  for (let at = 0, depth = 0; ; at += 4 + view.getUint16(at + 2, true)) {
    const record = new BiffRecord(view, at);
    if (record.type === TYPE.BOF) depth += 1;
    if (record.type === TYPE.EOF && --depth === 0) return;
    if (depth === 1) yield record;
  }
}
