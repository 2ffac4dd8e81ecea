import { say } from '../../../base/messages/index.ts';
import { Mistake } from '../formula/syntax.ts';
import { refuseTwice, type Section } from '../row.ts';

/** The table that ties the variant and each 不适用 to the specification. */
export const PART_SECTION: Section = {
  heading: '部件',
  required: ['条款', '部件', '规格项目'],
  optional: ['含有', '必有', '机型', '适用条款'],
  read(row, { outline, names }) {
    const items = row.list('规格项目').map((name) => {
      const { binding } = names.resolve({ name, spec: true });
      if (binding.kind !== 'spec') throw new Mistake(say('formula.unknownName', { name }));
      return binding.item;
    });
    if (!items.length) throw new Mistake(say('outline.emptyCell', { columns: ['规格项目'] }));
    const listed = (column: string, known: readonly string[]): string[] =>
      row.has(column) ? row.choices(column, known) : [];
    const declared = outline.parts.map(({ name }) => name);
    const clauses = outline.safety.map(({ clause }) => clause);
    outline.parts.push({
      ...row.rule(),
      name: refuseTwice(declared, row.text('部件')),
      items,
      words: row.list('含有'),
      required: row.flag('必有'),
      variants: listed('机型', outline.variants),
      clauses: listed('适用条款', clauses),
    });
  },
};
