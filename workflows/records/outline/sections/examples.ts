import { say } from '../../../base/messages/index.ts';
import { fromDecimal } from '../../../base/quantities/index.ts';
import { fold, nearest } from '../../../base/text/fold.ts';
import { LIMITS } from '../../tables/limits.ts';
import { type Binding, Mistake, type Type } from '../formula/syntax.ts';
import { displayUnit } from '../formula/typing.ts';
import { type Known, Series, type Value } from '../formula/values.ts';
import type { PartialOutline, Row, Section } from '../row.ts';

const DECIMAL = new RegExp(`^-?\\d{1,${LIMITS.digits}}(\\.\\d{1,${LIMITS.digits}})?$`);

function readItem(text: string, type: Type): Known {
  if (type.of === 'text' && (type.choices?.includes(text) ?? true)) return text;
  if (type.of === 'number' && DECIMAL.test(text)) return fromDecimal(text).mul(displayUnit(type).factor);
  throw new Mistake(
    say('outline.badCell', { column: '已知', text, expected: type.choices ?? say('outline.aPlainNumber') }),
  );
}

/** `1, 2, 3`, or in groups `(1, 2) (3, 4)`, in the item's own unit. `()` is an empty series. */
function readValues(text: string, type: Type, names: readonly string[]): Value {
  const groups = text.split(/\)\s*\(/).map((group) =>
    group
      .replace(/[()]/g, '')
      .split(',')
      .map((item) => item.trim())
      .filter(Boolean),
  );
  const items = groups.flat().map((item) => readItem(item, type));
  if (type.series)
    return new Series(
      items,
      groups.flatMap((group, index) => group.map(() => names[index] ?? String(index + 1))),
    );
  const [only] = items;
  if (only === undefined || items.length > 1) throw new Mistake(say('formula.needs.single', { text }));
  return only;
}

function readGiven(row: Row, { names }: PartialOutline): Map<Binding, Value> {
  const given = new Map<Binding, Value>();
  for (const statement of row
    .code('已知')
    .normalize('NFKC')
    .split(';')
    .filter((each) => each.trim())) {
    const [left = '', right] = statement.split('=').map((side) => side.trim());
    const design = /^spec\((.+)\)$/.exec(left)?.[1];
    const { binding, type } = names.resolve({ name: (design ?? left).replace(/^\[|\]$/g, ''), spec: Boolean(design) });
    const bare = binding.kind === 'variant';
    if (binding.kind === 'definition' || bare !== (right === undefined))
      throw row.wrong('已知', say('outline.someInputs'));
    given.set(
      binding,
      right === undefined || readValues(right, type, binding.kind === 'reading' ? binding.reading.groupNames : []),
    );
  }
  return given;
}

export const EXAMPLE_SECTION: Section = {
  heading: '算例',
  required: ['算例', '已知', '项目', '结果'],
  optional: ['判定'],
  read(row, draft) {
    const { outline } = draft;
    row.later(() => {
      const known = [...outline.requirements, ...outline.definitions];
      const name = row.text('项目');
      const subject = known.find((each) => fold(each.name) === fold(name));
      if (!subject)
        throw draft.names.unknown(
          name,
          nearest(
            name,
            known.map((each) => each.name),
          ),
        );
      const value = fold(row.text('结果'));
      if (!DECIMAL.test(value)) throw row.wrong('结果', say('outline.aPlainNumber'));
      const passes = row.has('判定') ? row.choice('判定', ['符合', '不符合']) === '符合' : null;
      outline.examples.push({
        title: row.text('算例'),
        line: row.line,
        given: readGiven(row, draft),
        subject,
        value,
        passes,
      });
    });
  },
};
