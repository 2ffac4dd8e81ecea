import { say } from '../../../base/messages/index.ts';
import { nearest } from '../../../base/text/fold.ts';
import { check, checkUnit } from '../formula/check.ts';
import { parseFormula } from '../formula/parse.ts';
import { bindingsBehind, Mistake } from '../formula/syntax.ts';
import { need } from '../formula/typing.ts';
import type { InterpretationRule, Outline } from '../outline.ts';
import { type PartialOutline, refuseTwice, type Row, type Section } from '../row.ts';
import { EVERY_INDICATOR, THE_CERTIFICATE } from '../vocabulary.ts';

function subjects(outline: Outline): string[] {
  const { readings, definitions, requirements, classes, questions, specification } = outline;
  return [
    ...[...readings, ...definitions, ...requirements, ...classes, ...questions, ...specification].map(
      ({ name }) => name,
    ),
    ...outline.materials.flatMap((material) => material.accepts),
    ...outline.safety.map((clause) => clause.clause),
    ...outline.innovation.map((rule) => rule.method),
    ...outline.vetoes.map((veto) => veto.text),
    EVERY_INDICATOR,
    THE_CERTIFICATE,
  ];
}

/** `名称 = formula`, which must fit wherever the definition's own formula does. */
function readRedefinition(row: Row, { names, outline }: PartialOutline): InterpretationRule['redefines'] {
  const [, name, source] = /^([^=＝]+?)\s*[=＝]\s*(.+)$/.exec(row.code('另一种算法')) ?? [];
  const own = name && names.resolve({ name, spec: false });
  if (!own || !source || own.binding.kind !== 'definition') throw row.wrong('另一种算法', say('outline.aRedefinition'));
  const formula = parseFormula(source, outline.countingWords);
  const other = check(formula, names.resolve);
  need(other, own.type.of, own.type.series ? 'series' : 'single');
  if (own.type.of === 'number') checkUnit(other, own.binding.definition.unit);
  if (bindingsBehind([formula.root]).includes(own.binding)) throw new Mistake(say('formula.circular', { name }));
  return { definition: own.binding.definition, formula };
}

/** The tables in which an outline says how it reads the issued text. */
export const NOTE_SECTIONS: Section[] = [
  {
    heading: '解释',
    required: ['编号', '条款', '解释', '涉及'],
    optional: ['另一种读法', '另一种算法'],
    read(row, draft) {
      const { outline } = draft;
      const interpretation: InterpretationRule = {
        id: refuseTwice(
          outline.interpretations.map((each) => each.id),
          row.text('编号'),
        ),
        clause: row.text('条款'),
        text: row.text('解释'),
        alternative: row.text('另一种读法') || row.text('另一种算法') || null,
        line: row.line,
        concerns: row.list('涉及'),
        redefines: null,
      };
      if (!/^[\p{L}\p{N}.-]+$/u.test(interpretation.id)) throw row.wrong('编号', ['1', 'J1']);
      outline.interpretations.push(interpretation);
      row.later(() => {
        const known = subjects(outline);
        const name = interpretation.concerns.find((each) => !known.includes(each));
        if (name) throw draft.names.unknown(name, nearest(name, known));
        if (row.has('另一种算法')) interpretation.redefines = readRedefinition(row, draft);
      });
    },
  },
  {
    heading: '歧义名称',
    required: ['条款', '名称', '可能指'],
    read(row, { outline }) {
      outline.ambiguous.push({ name: row.text('名称'), meanings: row.list('可能指') });
      row.later(() =>
        row.choices(
          '可能指',
          outline.requirements.map(({ name }) => name),
        ),
      );
    },
  },
  { heading: '勘误', required: ['条款', '勘误'], read: () => undefined },
];
