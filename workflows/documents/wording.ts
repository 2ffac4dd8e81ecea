import type { Day } from '../base/calendar/day.ts';
import { type MessageKey, type Param, say } from '../base/messages/index.ts';
import { render } from '../base/messages/render.ts';
import { documents } from '../base/messages/zh/documents.ts';
import { terms } from '../base/messages/zh/terms.ts';
import type { OutlineInfo } from '../records/outline/index.ts';

/** Reports and certificates are in Chinese, whatever the language of the command. */
export function chinese(text: Param): string {
  return render(text, 'zh');
}

export function zh<K extends MessageKey>(...message: Parameters<typeof say<K>>): string {
  return chinese(say(...message));
}

export function longDate(day: Day): string {
  const part = (start: number, end?: number): number => Number(day.slice(start, end));
  return zh('pdf.report.date', { year: part(0, -6), month: part(-5, -3), day: part(-2) });
}

export function outlineTitle({ number, name, kind, issuer, draft }: OutlineInfo): string {
  if (number && !draft) return zh('pdf.report.outline', { number, name });
  const words = { name, kind: zh(`kind.${kind}`), issuer };
  return draft ? zh('pdf.case.draftOutline', words) : zh('pdf.case.unnumberedOutline', words);
}

const ASCII = String.fromCharCode(...Array.from({ length: 95 }, (_, index) => 32 + index));

const PRINTED_WORDING = Object.entries(documents).filter(([key]) => /^pdf\.(?!error\.)/.test(key));

/** Outlines name their stages in words such as these, and the names become headings. */
const STAGE_WORDS = '适用地区性能试验 作业生产田间安全评价检查';

/** Only these characters can be set in bold. */
export const BOLD_REPERTOIRE = [
  ASCII,
  STAGE_WORDS,
  ...Object.values(terms),
  ...PRINTED_WORDING.map(([, words]) => words),
].join('');
