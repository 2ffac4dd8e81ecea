import { say } from '../../../base/messages/index.ts';
import { Fraction, meanings, NO_UNIT, sameDimension } from '../../../base/quantities/index.ts';
import { fold } from '../../../base/text/fold.ts';
import { constantBounds } from '../formula/evaluate.ts';
import { parseFormula } from '../formula/parse.ts';
import { type LookupTable, Mistake, type Type } from '../formula/syntax.ts';
import { amountType, TRUTH } from '../formula/typing.ts';
import { sameWord } from '../formula/words.ts';
import { type PartialOutline, refuseTwice, type Row, type Section } from '../row.ts';
import { MEASURED_STAGES } from '../vocabulary.ts';

function amountIn(row: Row, column: string): { value: Fraction; type: Type } {
  const { root } = row.formula(column);
  if (root.kind !== 'number') throw row.wrong(column, ['0.95', '20 ℃']);
  return { value: root.value, type: amountType(root.unit ?? NO_UNIT, false) };
}

/** What a row of a lookup table is for: a number, a band of numbers, or a word. */
function keyOf(row: Row, { outline }: PartialOutline): { key: LookupTable['rows'][number]['key']; type: Type } {
  const text = row.code('输入');
  if (!/^[-−\d<>≤≥＜＞]/.test(text))
    return { key: row.text('输入').replace(/^["“]|["”]$/g, ''), type: { ...TRUTH, of: 'text' } };
  if (!/[<>≤≥＜＞~～±]/.test(text)) {
    const { value, type } = amountIn(row, '输入');
    return { key: { min: value, max: value, strict: false }, type };
  }
  const { root } = parseFormula(text.split(/[<>≤≥＜＞=~～±]/).at(-1) ?? '', outline.countingWords);
  const unit = (root.kind === 'number' && root.unit) || NO_UNIT;
  return { key: constantBounds(row.fixedLimit('输入', unit)), type: amountType(unit, false) };
}

function isAlike(a: Type, b: Type): boolean {
  return a.of === b.of && sameDimension(a.dimension, b.dimension) && a.unit?.kind === b.unit?.kind;
}

function readLookupRow(row: Row, draft: PartialOutline): void {
  const name = row.text('表名');
  const [{ key, type: input }, { value, type: output }] = [keyOf(row, draft), amountIn(row, '输出')];
  const table = draft.names.tables.get(fold(name)) ?? { name, clause: row.text('条款'), input, output, rows: [] };
  if (!isAlike(table.input, input) || !isAlike(table.output, output))
    throw new Mistake(say('outline.unlikeRows', { name }));
  const repeats = table.rows.some(({ key: other }) => {
    if (typeof other === 'string' || typeof key === 'string') return sameWord(String(other), String(key));
    return [other.min, other.max, key.max].every(
      (end) => end instanceof Fraction && key.min instanceof Fraction && end.equals(key.min),
    );
  });
  if (repeats) throw new Mistake(say('outline.nameTwice', { name: row.text('输入') }));
  table.rows.push({ key, value, text: row.text('输入') });
  draft.names.tables.set(fold(name), table);
}

/** The tables that declare what the others may use: units, lookup tables and defect classes. */
export const DECLARATION_SECTIONS: Section[] = [
  {
    heading: '计数单位',
    required: ['单位'],
    optional: ['条款'],
    read(row, { outline }) {
      const word = row.text('单位');
      if (!/^\p{L}{1,8}$/u.test(word) || word.includes('每')) throw row.wrong('单位', ['蔸', '喷头']);
      const known = meanings(word);
      // A later release may come to know the word too. Only a unit of measure cannot be taken over.
      if (known.length && !known.some(({ kind }) => kind === 'count'))
        throw new Mistake(say('outline.notACounter', { word }));
      outline.countingWords.push(word);
    },
  },
  { heading: '查表', required: ['条款', '表名', '输入', '输出'], read: readLookupRow },
  {
    heading: '不合格分类',
    required: ['条款', '类别', '接收数'],
    stages: MEASURED_STAGES,
    read(row, { outline }) {
      const { stage } = row;
      const earlier = outline.defectClasses.filter((each) => each.stage === stage).map(({ name }) => name);
      const name = refuseTwice(earlier, row.text('类别').replace(/\s*类$/, ''));
      outline.defectClasses.push({ ...row.rule(), stage, name, accepted: row.integer('接收数') });
    },
  },
];
