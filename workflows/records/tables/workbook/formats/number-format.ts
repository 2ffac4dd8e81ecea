import { meaningOf, type Meaning } from './meaning.ts';
import { sectionsOf, showsNothing, type Section } from './section.ts';

export type Part = Section & { meaning: Meaning };

/** A cell's format. The first of `numbers` that applies shows a number, and `text` shows a text. */
export interface NumberFormat {
  numbers: Part[];
  text?: Part;
}

/** The formats that a workbook names only by number, with the East Asian ones as Chinese Excel has them. */
const BUILT_IN: Record<string, number[]> = {
  '0': [1, 3, 37, 38],
  '0.00': [2, 4, 39, 40],
  '0.00E+00': [11, 48],
  '0%': [9],
  '0.00%': [10],
  '# ?/?': [12],
  '# ??/??': [13],
  'y-m-d': [14, 15, 22, 31],
  'm-d': [16, 17, 27, 28, 29, 30, 36, 50, 51, 52, 53, 54, 57, 58],
  'h:m': [18, 20, 32, 34, 55],
  'h:m:s': [19, 21, 33, 35, 56],
  'm:s': [45, 47],
  '[h]:m:s': [46],
};
const LONGEST_CODE = 255;
/** A code that cannot be worked out is taken to show this, so that its cells are refused. */
export const UNKNOWN_CODE = '"###"';

function partsOf(code: string): Part[] {
  // A section with nothing but a colour shows the number as General does.
  const whole = code.replace(/(^|;)\[(?![hms]+\])[a-z]+ ?\d*\](?=;|$)/gi, '$1General');
  const sections = sectionsOf(code.length > LONGEST_CODE ? UNKNOWN_CODE : whole);
  return sections.map((section) => ({ ...section, meaning: meaningOf(section) }));
}

const [GENERAL] = partsOf('General') as [Part];

/** With no conditions, two sections part at zero, and three are for positive numbers, negative ones and zero. */
function withConditions(parts: Part[]): Part[] {
  const byPlace: Section['applies'][] = [[], [], [(n: number) => n >= 0]][parts.length] ?? [(n) => n > 0, (n) => n < 0];
  return parts.map((part, index) => ({ ...part, applies: part.applies ?? byPlace[index] }));
}

/** A format with a section for text alone shows numbers by it too. */
function formatOf(numbers: Part[], text: Part | undefined): NumberFormat {
  return { numbers: text && !numbers.length ? [text] : withConditions(numbers), text };
}

/** Makes a format from the codes of its sections, which OpenDocument keeps apart. */
export function formatOfSections(numbers: string[], text?: string): NumberFormat {
  return formatOf(numbers.flatMap(partsOf), text === undefined ? text : partsOf(text)[0]);
}

export function numberFormat(id: number, custom?: string): NumberFormat {
  const parts = partsOf(custom || (Object.keys(BUILT_IN).find((key) => BUILT_IN[key]?.includes(id)) ?? 'General'));
  const hasText = parts.length > 3 || parts[parts.length - 1]?.pieces.includes('@');
  const text = hasText ? parts.pop() : undefined;
  return formatOf(parts, text);
}

/** A spreadsheet adds a minus sign only where the same section shows positive numbers too. */
export function addsMinus(format: NumberFormat, part: Part): boolean {
  return part === GENERAL || [Number.MIN_VALUE, Number.MAX_VALUE].some((number) => partFor(format, number) === part);
}

export function partFor({ numbers }: NumberFormat, number: number): Part {
  return numbers.find(({ applies }) => applies?.(number) ?? true) ?? GENERAL;
}

/** Whether a code such as `;;;` shows nothing for this number, or for a text. */
export function hides(format: NumberFormat, number?: number): boolean {
  return showsNothing(number === undefined ? (format.text ?? GENERAL) : partFor(format, number));
}
