const RUNS_AS_FORMULA = /^(?:[=@＝＠＋－]|[-+](?!\d+(?:\.\d+)?$).)/s;
/** On opening, Excel makes dates of `5-7` and `6/12`, and numbers of `007`, `1E5` and long serials. */
const DAMAGED_ON_OPENING = /^(?:\d{1,2}[-/]\d{1,2}|0\d+|\d{12,}|\d+E-?\d+)$/i;

/**
 * `="…"` is the one way for a CSV file to tell Excel and WPS that a cell is text. The reader takes it off again.
 * `always` is for a cell that the caller knows would be changed.
 */
export function guarded(cell: string, always = false): string {
  return always || RUNS_AS_FORMULA.test(cell) || DAMAGED_ON_OPENING.test(cell)
    ? `="${cell.replace(/"/g, '""')}"`
    : cell;
}
