import type { Problem } from '../../base/messages/index.ts';
import { memoised } from '../../base/text/memo.ts';
import { type Table, type TableName, TABLES } from '../tables/index.ts';
import type { CellValue, Dossier, Recorded } from './dossier.ts';
import { hasPrintedNote } from './events.ts';

export const WITHHELD = '〔略〕';

function personalCells({ name, columns, rows }: Table): string[] {
  const positions = columns.flatMap(({ key }, position) => (TABLES[name].personal.includes(key) ? position : []));
  return positions.length > 0 ? rows.flatMap(({ cells }) => positions.map((position) => cells[position] ?? '')) : [];
}

/** Tells whether a table names people. A file that is no known table may do so too. */
export function mayNamePeople(table: TableName | null | undefined): boolean {
  return !table || TABLES[table].personal.length > 0;
}

const DIGIT = String.raw`[\d０-９]`;
const GAP = '[ －-]?';
const MOBILE = `(?:[+＋]86${GAP})?[1１][3-9３-９]${DIGIT}${GAP}${DIGIT}{4}${GAP}${DIGIT}{4}`;
/** Without the mark after its area code, a landline cannot be told from a serial number. */
const LANDLINE = `(?:[(（][0０]${DIGIT}{2,3}[)）] ?|[0０]${DIGIT}{2,3}[ －—-])${DIGIT}{7,8}`;
/** This matches any mobile number, landline or identity card number. */
const NUMBERS = String.raw`(?<![\d０-９A-Za-z-])(?:${MOBILE}|${LANDLINE}|${DIGIT}{17}[\d０-９Xx])(?![\d０-９A-Za-z])`;

const ANY_NUMBER = new RegExp(NUMBERS, 'giu');

/** Blanks telephone and identity card numbers, and leaves dates and serial numbers. */
export function withoutNumbers(text: string): string {
  return text.replace(ANY_NUMBER, WITHHELD);
}

/** Blanks every run of digits that is long enough to be dialled. It is for a name or a place, where no figure belongs. */
export function withoutLongNumbers(text: string): string {
  return text.replace(/[(（+]?\p{Nd}(?:[\s()（）－—-]*\p{Nd}){6,}/gu, WITHHELD);
}

/** Reduces a text to what all the spellings that `pattern` matches have in common. */
function core(text: string): string {
  return text.normalize('NFKD').toUpperCase().replace(/[\s-]/g, '');
}

/** Makes a pattern that matches with or without spaces and hyphens, and in full-width characters too. */
function pattern(secret: string): string {
  const characters = [...secret.normalize('NFKC').replace(/[\s-]/g, '')].map((character) => {
    const code = character.codePointAt(0) ?? 0;
    const forms = code < 0x7f ? [code, code + 0xfee0] : [code];
    return `[${forms.map((form) => `\\u{${form.toString(16)}}`).join('')}]`;
  });
  return characters.length > 1 ? characters.join('[\\s-]*') : '';
}

/**
 * Blanks the dossier's users and experts in free text, such as a note in the log, before it is published. The dossier
 * that it re-tests goes too, since that one may never have had a certificate.
 */
export function redactor({ tables, application }: Pick<Dossier, 'tables' | 'application'>): (text: string) => string {
  const secrets = [...Object.values(tables).flatMap(personalCells), application.items.get('原项目编号')?.value ?? '']
    // Users or experts that are only numbered are nobody's names.
    .filter((secret) => !/^[\d\s#号]{0,4}$/.test(secret))
    .sort((a, b) => b.length - a.length);
  let cores: string[] | undefined;
  let known: RegExp | undefined;
  // A large survey repeats a few regions, and each would be held against every name.
  return memoised(1000, (text) => {
    if (!text) return text;
    // Compiling the pattern costs more than judging a stage, and few remarks name anyone.
    const within = core(text);
    if (!(cores ??= secrets.map(core)).some((each) => within.includes(each))) return withoutNumbers(text);
    known ??= new RegExp([...new Set(secrets.map(pattern)), NUMBERS].filter(Boolean).join('|'), 'giu');
    return text.replace(known, WITHHELD);
  });
}

/** Blanks names in every remark as the dossier is read. What is public is decided later, in appraisal/editions/. */
export function withoutPersonalData(dossier: Dossier): Dossier {
  const redact = redactor(dossier);
  const entry = (each: CellValue<Recorded>): CellValue<Recorded> =>
    each.value?.kind === 'text' ? { ...each, value: { kind: 'text', text: redact(each.value.text) } } : each;
  const warning = (problem: Problem): Problem => {
    if (problem.severity !== 'warning') return problem;
    const [{ quote, ...rest }, { message, file, line }] = [problem, problem];
    // An item of the station's own may hold anything, such as a contact's name.
    const isForeign = file === dossier.tables.application?.file && dossier.application.foreignLines.includes(line);
    const shown = quote && isForeign ? rest : problem;
    const name = message.params?.name;
    if (typeof name !== 'string') return shown;
    return { ...shown, message: { ...message, params: { ...message.params, name: redact(name) } } };
  };
  return {
    ...dossier,
    log: dossier.log.map((row) => (hasPrintedNote(row.event) ? row : { ...row, note: redact(row.note) })),
    inspections: dossier.inspections.map((row) => (row.note ? { ...row, note: redact(row.note) } : row)),
    measurements: dossier.measurements.map((row) =>
      row.reading.type === '文字' ? { ...row, entries: row.entries.map(entry) } : row,
    ),
    faults: dossier.faults?.map((row) => ({ ...row, description: redact(row.description) })) ?? null,
    problems: dossier.problems.map(warning),
  };
}
