import { type Lang, type Place, type Problem, say, type Text } from '../../base/messages/index.ts';
import { render } from '../../base/messages/render.ts';
import { printable } from '../../base/text/printable.ts';
import { type DossierDiff, verdictDiffers } from './dossier.ts';
import type { Change } from './facts.ts';
import type { ProblemChanges } from './problems.ts';
import type { RegisterDiff } from './register.ts';
import type { Diff } from './revisions.ts';

export interface Line {
  text: string;
  /** It concerns a verdict, a certificate, the scope of publication or a new error. */
  weighty: boolean;
  place: string | null;
}

export interface Section {
  title: string;
  groups: { title: string; lines: Line[] }[];
}

/** A diff in one language, ready for the terminal or for Markdown. No string has a line break or a control character. */
export interface Account {
  title: string;
  summary: string[];
  sections: Section[];
}

const WEIGHTY = ['verdict', 'certificate', 'station', 'list'];

function oneLine(text: Text, lang: Lang): string {
  return printable(render(text, lang));
}

function placeOf({ file, sheet, line, column }: Place, lang: Lang): string {
  return oneLine([file + (sheet ? `[${sheet}]` : ''), line, column ?? []].flat().join(':'), lang);
}

function changeLine({ topic, subject, before, after, place }: Change, lang: Lang): Line {
  const none = say('history.diff.none');
  const parts = {
    subject: subject.map((part) => render(part, lang)).join(' · '),
    before: before ?? none,
    after: after ?? none,
  };
  const unseen = render(parts.before, lang) === render(parts.after, lang);
  const text = oneLine(say(`history.diff.${before ? (unseen ? 'differs' : 'line') : 'new'}`, parts), lang);
  return { text, weighty: WEIGHTY.includes(topic), place: place && placeOf(place, lang) };
}

function section(
  title: Text,
  changes: [Text, Change[]][],
  { introduced, resolved }: ProblemChanges,
  lang: Lang,
): Section {
  const problemLine = (problem: Problem): Line => ({
    text: oneLine(say(`history.diff.${problem.severity}`, { message: problem.message }), lang),
    weighty: problem.severity === 'error' && introduced.includes(problem),
    place: placeOf(problem, lang),
  });
  const groups = [
    { title: say('history.diff.introduced'), lines: introduced.map(problemLine) },
    ...changes.map(([name, list]) => ({ title: name, lines: list.map((change) => changeLine(change, lang)) })),
    { title: say('history.diff.resolved'), lines: resolved.map(problemLine) },
  ];
  return {
    title: oneLine(title, lang),
    groups: groups
      .filter(({ lines }) => lines.length > 0)
      .map((group) => ({ ...group, title: oneLine(group.title, lang) })),
  };
}

function summaryOf(diff: Diff): Text[] {
  const { dossiers, changes } = diff;
  const count = (kind: DossierDiff['change']): number => dossiers.filter(({ change }) => change === kind).length;
  const errors = [diff, ...dossiers]
    .flatMap(({ introduced }) => introduced)
    .filter(({ severity }) => severity === 'error');
  const counts = { changed: count('changed'), added: count('added'), removed: count('removed') };
  const edited = changes.filter(({ topic, before, after }) => topic === 'outline' && before && after);
  return [
    say('history.diff.counts', { ...counts, verdicts: dossiers.filter(verdictDiffers).length, errors: errors.length }),
    ...edited.map(({ subject }) => say('history.diff.outline-edited', { id: subject.at(-1) ?? '' })),
  ];
}

export function sectionsOf(diff: RegisterDiff, lang: Lang): Section[] {
  return [
    section(say('history.diff.register'), [[say('history.diff.records'), diff.changes]], diff, lang),
    ...diff.dossiers.map((dossier) => {
      const { id, product, change, results, records } = dossier;
      const groups: [Text, Change[]][] = [
        [say('history.diff.results'), results],
        [say('history.diff.records'), records],
      ];
      return section(say(`history.diff.${change}`, { id, product }), groups, dossier, lang);
    }),
  ].filter(({ groups }) => groups.length > 0);
}

export function account(diff: Diff, lang: Lang): Account {
  const short = (hash: string | null): Text => hash?.slice(0, 10) ?? say('history.diff.work-tree');
  const sections = sectionsOf(diff, lang);
  return {
    title: oneLine(say('history.diff.title', { from: short(diff.from), to: short(diff.to), asOf: diff.asOf }), lang),
    summary: (sections.length > 0 ? summaryOf(diff) : [say('history.diff.nothing')]).map((line) => oneLine(line, lang)),
    sections,
  };
}
