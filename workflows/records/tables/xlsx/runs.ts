import type { Run } from '../workbook/content.ts';
import { isOn, unescaped, type Attributes } from '../workbook/xml.ts';

/** Gathers the runs of one shared or inline string from its elements, as they close. */
export class RunCollector {
  private runs: Run[] = [];
  private struck: boolean | undefined;

  visit(name: string, { val = '1' }: Attributes, text: string, parent: string): void {
    if (name === 'strike' && parent === 'rPr') this.struck = isOn(val);
    else if (name === 'rPr') this.struck ??= false;
    else if (name === 'r') this.struck = undefined;
    // rPh is a phonetic guide, not the cell's text.
    else if (name === 't' && parent !== 'rPh') this.add({ text: unescaped(text), struck: this.struck });
  }

  private add(run: Run): void {
    const last = this.runs[this.runs.length - 1];
    if (last && last.struck === run.struck) last.text += run.text;
    else this.runs.push(run);
  }

  take(): Run[] {
    return this.runs.splice(0);
  }
}
