import { narrow } from './characters.ts';

export type Position = 'raised' | 'lowered' | 'level';

const LEVEL = [...'0123456789+-()'];
const FORMS = { raised: '⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾', lowered: '₀₁₂₃₄₅₆₇₈₉₊₋₍₎' };
/** Standards letter the footnotes of their tables. These are a to z, without q, which has no raised form. */
const RAISED_LETTERS = [...'ᵃᵇᶜᵈᵉᶠᵍʰⁱʲᵏˡᵐⁿᵒᵖʳˢᵗᵘᵛʷˣʸᶻ'];

const RAISED = '⁰¹²³⁴-⁹';
const ENCLOSED = '①-⒛⓪-⓿❶-➓㉑-㉟㊱-㊿';
/** Folding makes ordinary digits of these, so that 5.0¹ would pass for 5.01. */
const MARKS = `${RAISED}₀-₉${ENCLOSED}`;

const HAS_MARK = new RegExp(`[${MARKS}${RAISED_LETTERS.join('')}]`);
const AFTER_FIGURE = new RegExp(`\\d(?:\\.? *[⁺⁻⁽₊₋₍]*[${MARKS}]|[${RAISED_LETTERS.join('')}])`);
/** After a letter, a mark is a unit's power or an index, as in `1.5 m³ 2台`. */
const BEFORE_FIGURE = new RegExp(`(?:^|[^\\p{L}⁻${MARKS}])[${MARKS}]+[⁾₎]? *\\.?\\d`, 'u');
const NUMBERED_LIST = /^(?:①.+②|⑴.+⑵|⒈.+⒉)/s;
/** No power, degree or tolerance is written in these ways. */
const FOOTNOTE = new RegExp(`(?:\\s*(?:[${ENCLOSED}]+|[⁽[][${RAISED}]+[⁾\\]]|[ᵃᵇᶜ])|(\\d)[${RAISED}]+⁾)$`);

/** Writes text that a font raises or lowers in the characters for it, which a CSV file can hold too. */
export function shifted(text: string, position: Position, before: string): string {
  if (position === 'level') return text;
  const isLoneLetter = position === 'raised' && /^[a-z]\)?\s*$/.test(text) && /\d$/.test(before);
  const letter = isLoneLetter ? RAISED_LETTERS.find((each) => each.normalize('NFKC') === text[0]) : undefined;
  if (letter) return letter + text.slice(1);
  return text.replace(/\S/g, (character) => FORMS[position][LEVEL.indexOf(narrow(character))] ?? character);
}

/** Whether a text has a raised, lowered or circled digit, or a raised letter. */
export function hasMark(text: string): boolean {
  return HAS_MARK.test(text);
}

/** Whether such a mark touches a figure, as in `5.0¹`, `10³` or `①5`, and unlike in `m²` or `CO₂`. */
export function hasMarkedFigure(text: string): boolean {
  if (!hasMark(text)) return false;
  const typed = narrow(NUMBERED_LIST.test(text) ? text.replace(new RegExp(`[${ENCLOSED}]`, 'g'), ';') : text);
  return AFTER_FIGURE.test(typed) || BEFORE_FIGURE.test(typed);
}

/** Takes off a last mark that can only call a footnote: `①`, `⁽¹⁾`, `¹⁾` or `ᵃ`. */
export function withoutFootnote(text: string): string {
  return text.replace(FOOTNOTE, '$1');
}
