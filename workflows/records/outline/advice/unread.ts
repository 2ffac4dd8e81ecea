import { toString } from 'mdast-util-to-string';
import { say } from '../../../base/messages/index.ts';
import { everyExpression } from '../completeness.ts';
import { bindingsBehind } from '../formula/syntax.ts';
import { lineOf, parseMarkdown } from '../markdown.ts';
import type { Outline } from '../outline.ts';
import type { Advice } from './slips.ts';

/** A table that was pasted from Word or Excel is only prose to Markdown, and so holds no rule. */
export function pastedTables({ source }: Outline): Advice[] {
  let heading = '';
  return parseMarkdown(source).children.flatMap((node): Advice[] => {
    if (node.type === 'heading') heading = toString(node).trim();
    if (heading.startsWith('参考') || (node.type !== 'paragraph' && node.type !== 'html')) return [];
    const text = source.slice(node.position?.start.offset, node.position?.end.offset);
    const tabbed = text.split('\n').filter((line) => /\S\t.*\t/.test(line));
    return tabbed.length > 1 || /^<table/i.test(text) ? [[lineOf(node), say('advice.pastedTable')]] : [];
  });
}

/** Whatever users answer to a question that no rule reads, the verdict is the same. */
export function unusedQuestions(outline: Outline): Advice[] {
  const used = bindingsBehind(everyExpression(outline)).flatMap((each) =>
    each.kind === 'answers' ? each.questions : [],
  );
  return outline.questions
    .filter((question) => !used.includes(question))
    .map(({ line, name }) => [line, say('advice.unusedQuestion', { name })]);
}
