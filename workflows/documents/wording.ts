import type { Day } from '../calendar/day.ts';
import { type MessageKey, type Param, say } from '../messages/message.ts';
import { render } from '../messages/render.ts';
import { documents } from '../messages/zh/documents.ts';
import { terms } from '../messages/zh/terms.ts';
import type { OutlineInfo } from '../outline/outline.ts';

/** Reports and certificates are in Chinese, whatever the language of the command. */
export function chinese(text: Param): string {
  return render(text, 'zh');
}

export function zh<K extends MessageKey>(...message: Parameters<typeof say<K>>): string {
  return chinese(say(...message));
}

export function longDate(day: Day): string {
  const [year = 0, month = 0, date = 0] = day.split('-').map(Number);
  return zh('pdf.report.date', { year, month, day: date });
}

export function outlineTitle({ number, name, kind, issuer, draft }: OutlineInfo): string {
  if (number && !draft) return zh('pdf.report.outline', { number, name });
  const words = { name, kind: zh(`kind.${kind}`), issuer };
  return draft ? zh('pdf.case.draftOutline', words) : zh('pdf.case.unnumberedOutline', words);
}

/** The characters of the catalogue's entries whose keys start so, each once. */
export function charactersOf(...prefixes: string[]): string {
  const entries = Object.entries({ ...terms, ...documents });
  const texts = entries.filter(([key]) => prefixes.some((prefix) => key.startsWith(prefix))).map(([, text]) => text);
  return [...new Set(texts.join('').replace(/\{\w+\}/g, ''))].join('');
}

export const ASCII = String.fromCharCode(...Array.from({ length: 95 }, (_, index) => 32 + index));

/** All that can be set in bold. */
export const BOLD_REPERTOIRE = ASCII + charactersOf('');
