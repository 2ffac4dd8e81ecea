import type { Outline, Question, Reading, Requirement, SafetyClause, SpecificationItem } from '../outline/index.ts';
import { APPLICATION_MATERIALS } from '../outline/index.ts';
import { ItemNames } from './item-names.ts';

export interface OutlineNames {
  materials: ItemNames<string>;
  specification: ItemNames<SpecificationItem>;
  clauses: ItemNames<SafetyClause>;
  readings: ItemNames<Reading>;
  indicators: ItemNames<Requirement>;
  questions: ItemNames<Question>;
}

const indexed = new WeakMap<Outline, OutlineNames>();

export function namesOf(outline: Outline): OutlineNames {
  let names = indexed.get(outline);
  if (!names) {
    const materials = [...APPLICATION_MATERIALS.专项, ...outline.materials.flatMap((rule) => rule.accepts)];
    names = {
      materials: new ItemNames(materials, (name) => [name]),
      specification: new ItemNames(outline.specification, (item) => [item.name, ...item.aliases]),
      clauses: new ItemNames(outline.safety, ({ clause }) => [clause]),
      readings: new ItemNames(outline.readings, ({ name, aliases }) => [name, ...aliases]),
      indicators: new ItemNames(
        outline.requirements.filter(({ role }) => role === 'indicator'),
        ({ name }) => [name],
      ),
      questions: new ItemNames(outline.questions, (question) => [question.name, ...question.aliases]),
    };
    indexed.set(outline, names);
  }
  return names;
}
