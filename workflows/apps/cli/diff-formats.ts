import type { PhrasingContent, RootContent } from 'mdast';
import { remark } from 'remark';
import remarkGfm from 'remark-gfm';
import { type Lang, type Problem, say } from '../../base/messages/index.ts';
import { render } from '../../base/messages/render.ts';
import type { Change } from '../../station/diff/facts.ts';
import type { ProblemChanges } from '../../station/diff/problems.ts';
import type { Diff } from '../../station/diff/revisions.ts';
import { account, type Line, type Section } from '../../station/diff/wording.ts';

/** GitHub takes a comment of up to 65,536 characters. */
const MOST_CHARACTERS = 60_000;
const MOST_LINES = 40;
/** After Markdown is parsed, GitHub still makes mentions, links, emoji and formulas of these, except in code. */
const ACTIVE = /[@#$]|:\/\/|:[\w+-]+:|www\.|gh-\d/i;

const markdown = remark().use(remarkGfm).data('settings', { bullet: '-' });

export function asText(diff: Diff, lang: Lang): string {
  const { title, summary, sections } = account(diff, lang);
  const blocks = sections.map(({ title, groups }) => [
    title,
    ...groups.flatMap(({ title, lines }) => [
      `  ${title}`,
      ...lines.map(({ text, place }) => `    ${text}${place ? `  (${place})` : ''}`),
    ]),
  ]);
  return [[title, ...summary], ...blocks].map((lines) => lines.join('\n')).join('\n\n');
}

const inert = (value: string): PhrasingContent => ({ type: ACTIVE.test(value) ? 'inlineCode' : 'text', value });
const paragraph = (...children: PhrasingContent[]): RootContent & { type: 'paragraph' } => ({
  type: 'paragraph',
  children,
});
const stringify = (children: RootContent[]): string => markdown.stringify({ type: 'root', children });

function lineNode({ text, weighty, place }: Line): ReturnType<typeof paragraph> {
  const words: PhrasingContent = weighty ? { type: 'strong', children: [inert(text)] } : inert(text);
  return place
    ? paragraph(words, { type: 'text', value: ' ' }, { type: 'inlineCode', value: place })
    : paragraph(words);
}

function sectionNodes({ title, groups }: Section, lang: Lang): RootContent[] {
  const lists = groups.flatMap(({ title, lines }): RootContent[] => {
    const items = lines.slice(0, MOST_LINES).map(lineNode);
    const count = lines.length - items.length;
    if (count > 0) items.push(paragraph(inert(render(say('history.diff.more', { count }), lang))));
    const children = items.map((item) => ({ type: 'listItem' as const, children: [item] }));
    return [paragraph(inert(title)), { type: 'list', spread: false, children }];
  });
  return [{ type: 'heading', depth: 3, children: [inert(title)] }, ...lists];
}

/** Cut to fit a pull request's comment, with a word on what is left out. */
export function asMarkdown(diff: Diff, lang: Lang): string {
  const { title, summary, sections } = account(diff, lang);
  let text = stringify([
    { type: 'heading', depth: 2, children: [inert(title)] },
    ...summary.map((line) => paragraph(inert(line))),
  ]);
  for (const [index, section] of sections.entries()) {
    const next = stringify(sectionNodes(section, lang));
    if (text.length + next.length > MOST_CHARACTERS) {
      return `${text}\n${render(say('history.diff.more', { count: sections.length - index }), lang)}`;
    }
    text += `\n${next}`;
  }
  return text.trimEnd();
}

export function asJson({ from, to, asOf, changes, dossiers, ...register }: Diff, lang: Lang): string {
  const change = ({ topic, subject, before, after, place }: Change): object => ({
    topic,
    subject: subject.map((part) => render(part, lang)),
    before: before && render(before, lang),
    after: after && render(after, lang),
    place: place && { file: place.file, sheet: place.sheet, line: place.line, column: place.column },
  });
  const problem = ({ severity, file, sheet, line, column, message }: Problem): object => {
    return { severity, file, sheet, line, column, message: render(message, lang) };
  };
  const problems = ({ introduced, resolved }: ProblemChanges): object => {
    return { introduced: introduced.map(problem), resolved: resolved.map(problem) };
  };
  const entries = dossiers.map((dossier) => {
    return {
      ...dossier,
      results: dossier.results.map(change),
      records: dossier.records.map(change),
      ...problems(dossier),
    };
  });
  return JSON.stringify(
    { from, to, asOf, changes: changes.map(change), ...problems(register), dossiers: entries },
    null,
    2,
  );
}
