import { addRun, USUAL_FONT, type Font, type Run } from '../workbook/runs.ts';
import { isOn, unescaped, type Attributes } from '../workbook/xml.ts';

/** A phonetic guide is not the cell's text. */
export const WITHOUT_PHONETICS = { without: 'rPh' };

/** What one element of a font, in a style or in a run, says. */
export function fontProperty(name: string, { val = '1' }: Attributes): Font {
  if (name === 'strike') return { struck: isOn(val) };
  if (name !== 'vertAlign') return {};
  return { position: val === 'superscript' ? 'raised' : val === 'subscript' ? 'lowered' : 'level' };
}

/** Gathers the runs of one shared or inline string from its elements, as they close. */
export class RunCollector {
  private runs: Run[] = [];
  private font: Font = {};

  visit(name: string, attributes: Attributes, text: string, parent: string): void {
    if (parent === 'rPr') Object.assign(this.font, fontProperty(name, attributes));
    else if (name === 'rPr') this.font = { ...USUAL_FONT, ...this.font };
    else if (name === 'r') this.font = {};
    else if (name === 't') addRun(this.runs, unescaped(text), this.font);
  }

  take(): Run[] {
    return this.runs.splice(0);
  }
}
