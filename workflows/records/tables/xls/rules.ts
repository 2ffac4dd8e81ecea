import type { Merge } from '../grid.ts';
import { numberFormat, type NumberFormat } from '../workbook/formats/number-format.ts';
import type { Rule } from '../workbook/sheet.ts';
import { TYPE, type BiffRecord } from './records.ts';

const [HAS_NUMBER_FORMAT, HAS_FONT, OWN_CODE, STRUCK] = [1 << 25, 1 << 26, 1, 0x80];
/** The records that came with Excel 2007 start with a header of this length. */
const LATER_HEADER_BYTES = 12;

export type FormatOf = (id: number) => NumberFormat;

export function rangesOf(record: BiffRecord): Merge[] {
  return Array.from({ length: record.short() }, () => {
    const [top, bottom, left, right] = [record.short() + 1, record.short() + 1, record.short(), record.short()];
    return { top, bottom, left, right };
  });
}

/** Reads a rule's changes of format as far as its font. A second set of bits marks what the rule leaves alone. */
function ruleOf(record: BiffRecord, formatOf: FormatOf): Rule {
  const [parts, more] = [record.long(), record.short()];
  let format: NumberFormat | undefined;
  if (parts & HAS_NUMBER_FORMAT) {
    format = more & OWN_CODE ? numberFormat(0, record.skip(2).text()) : formatOf(record.skip(1).byte());
  }
  if (!(parts & HAS_FONT)) return { format };
  const [set, leftAlone] = [record.skip(68).long(), record.skip(16).long()];
  return { format, struck: (set & ~leftAlone & STRUCK) !== 0 };
}

/** Gathers a sheet's conditional formats, each with its ranges. */
export class RuleCollector {
  private readonly byId = new Map<number, Merge[]>();
  readonly found: [Merge[], Rule][] = [];
  /** The rules that follow apply to these ranges. */
  private ranges: Merge[] = [];

  visit(record: BiffRecord, formatOf: FormatOf): void {
    const { type } = record;
    if (type === TYPE.CondFmt12 || type === TYPE.CF12 || type === TYPE.CFEx) record.skip(LATER_HEADER_BYTES);
    if (type === TYPE.CondFmt || type === TYPE.CondFmt12) {
      const id = record.skip(2).short() >> 1;
      this.ranges = rangesOf(record.skip(8));
      this.byId.set(id, this.ranges);
    } else if (type === TYPE.CFEx) this.ranges = this.byId.get(record.skip(4).short()) ?? [];
    else if (type === TYPE.CF || type === TYPE.CF12) {
      record.skip(6);
      if (type === TYPE.CF || record.long() > 0) this.found.push([this.ranges, ruleOf(record, formatOf)]);
    }
  }
}
