import { type Message, say } from '../../base/messages/index.ts';
import { inUnit, toPlaces } from '../../base/quantities/index.ts';
import { assess } from './assess.ts';
import { Scope } from './formula/evaluate.ts';
import { isReal, Unknown, unknownIn } from './formula/values.ts';
import type { Report } from './markdown.ts';
import type { Outline, WorkedExample } from './outline.ts';

/** An example tries a formula, so it may give fewer readings than a real test needs. */
function faultOf({ given, subject, value, passes }: WorkedExample, outline: Outline): Message | null {
  const scope = new Scope(
    (input) =>
      given.get(input) ?? (input.kind !== 'variant' && new Unknown(say('example.notGiven', { name: input.name }))),
  );
  const found = scope.defined(subject);
  if (!isReal(found)) {
    return say('example.noValue', {
      lacks: unknownIn([found])?.lacks ?? [say('formula.needs.single', { text: subject.name })],
    });
  }
  const shown = toPlaces(inUnit(found, subject.unit), value.split('.')[1]?.length ?? 0);
  if (shown !== value) return say('example.wrongValue', { name: subject.name, found: shown, expected: value });
  if (passes === null) return null;

  const requirement = outline.requirements.find((each) => each === subject);
  const assessment = requirement ? assess(requirement, scope) : null;
  const outcome = assessment instanceof Unknown ? assessment : assessment?.bounds && assessment.passes;
  if (outcome instanceof Unknown) return say('example.noValue', { lacks: outcome.lacks });
  if (typeof outcome !== 'boolean') return say('example.noLimit', { name: subject.name });
  return outcome === passes
    ? null
    : say('example.wrongOutcome', { name: subject.name, found: say(outcome ? 'outcome.pass' : 'outcome.fail') });
}

export function runExamples(outline: Outline, report: Report): void {
  for (const example of outline.examples) {
    const fault = faultOf(example, outline);
    if (fault) report(example.line, fault);
  }
}
