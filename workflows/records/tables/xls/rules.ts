import type { Merge } from '../grid.ts';
import { TYPE, type BiffRecord } from './records.ts';

const [HAS_NUMBER_FORMAT, HAS_FONT, OWN_CODE, STRUCK] = [1 << 25, 1 << 26, 1, 0x80];
/** The records that came with Excel 2007 start with a header of this length. */
const LATER_HEADER_BYTES = 12;

export function rangesOf(record: BiffRecord): Merge[] {
  return Array.from({ length: record.short() }, () => {
    const [top, bottom, left, right] = [record.short() + 1, record.short() + 1, record.short(), record.short()];
    return { top, bottom, left, right };
  });
}

/** Reads a rule's changes of format as far as its font. A second set of bits marks what the rule leaves alone. */
function strikes(record: BiffRecord): boolean {
  const [parts, more] = [record.long(), record.short()];
  if (!(parts & HAS_FONT)) return false;
  if (parts & HAS_NUMBER_FORMAT) record.skip(more & OWN_CODE ? Math.max(0, record.short() - 2) : 2);
  const [set, leftAlone] = [record.skip(68).long(), record.skip(16).long()];
  return (set & ~leftAlone & STRUCK) !== 0;
}

/** Gathers the ranges that a sheet's conditional formats may strike through. */
export class RuleCollector {
  private readonly byId = new Map<number, Merge[]>();
  private readonly struck = new Set<Merge[]>();
  /** The rules that follow apply to these ranges. */
  private ranges: Merge[] = [];

  visit(record: BiffRecord): void {
    const { type } = record;
    if (type === TYPE.CondFmt12 || type === TYPE.CF12 || type === TYPE.CFEx) record.skip(LATER_HEADER_BYTES);
    if (type === TYPE.CondFmt || type === TYPE.CondFmt12) {
      const id = record.skip(2).short() >> 1;
      this.ranges = rangesOf(record.skip(8));
      this.byId.set(id, this.ranges);
    } else if (type === TYPE.CFEx) this.ranges = this.byId.get(record.skip(4).short()) ?? [];
    else if (type === TYPE.CF || type === TYPE.CF12) {
      record.skip(6);
      if ((type === TYPE.CF || record.long() > 0) && strikes(record)) this.struck.add(this.ranges);
    }
  }

  take(): Merge[] {
    return [...this.struck].flat();
  }
}
