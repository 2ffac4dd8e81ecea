import { expect, test } from 'vitest';
import { createProgram } from '../../workflows/apps/cli/program.ts';
import { ALL_MARKDOWN, blocksIn, nodesIn, read } from './support.ts';

const program = await createProgram('en');

/** Says what is wrong with a call, without running it. A mention in a sentence may leave out the arguments. */
function faultOf(call: string, isWhole: boolean) {
  const words = call.split(/\s+/).filter(Boolean);
  let command = program;
  while (command.commands.length > 0 && words[0] && !words[0].startsWith('-')) {
    const name = words.shift();
    const named = command.commands.find((each) => each.name() === name);
    if (!named) return `no command ${name}`;
    command = named;
  }
  if (words.includes('--help')) return undefined;
  const { operands, unknown } = command.parseOptions(words);
  if (unknown.length > 0) return `no option ${unknown[0]}`;
  const wanted = command.registeredArguments;
  if (operands.length > wanted.length && !wanted.at(-1)?.variadic) return 'too many arguments';
  return isWhole && operands.length < wanted.filter(({ required }) => required).length
    ? 'too few arguments'
    : undefined;
}

const callsIn = (text: string) =>
  [...text.matchAll(/^(?:\w+=\S+ |npm run -s )?nongjian (?:-- )?([^#>\n]*)/gm)].map(([, call]) => call!.trim());

test.each([
  ['chek data', 'no command chek'],
  ['outline drafts a.docx', 'no command drafts'],
  ['build --keepgoing', 'no option --keepgoing'],
  ['build data', 'too many arguments'],
  ['audit old.zip', 'too few arguments'],
])('the check of commands notices %s', (call, fault) => {
  expect(callsIn(`npm run -s nongjian -- ${call} # why`).map((each) => faultOf(each, true))).toEqual([fault]);
});

test.each(ALL_MARKDOWN)('the commands of %s are real', (file) => {
  const faults = (texts: string[], isWhole: boolean) =>
    texts.flatMap(callsIn).flatMap((call) => {
      const fault = faultOf(call, isWhole);
      return fault ? `nongjian ${call}: ${fault}` : [];
    });
  const mentions = nodesIn(file, 'inlineCode').map(({ value }) => value);
  const blocks = nodesIn(file, 'code').map(({ value }) => value);
  expect([...faults(blocks, true), ...faults(mentions, false)]).toEqual([]);

  const { scripts } = JSON.parse(read('package.json'));
  const run = [...[...blocksIn(file, 'sh'), ...mentions].join('\n').matchAll(/npm run (?:-s )?([\w:]+)/g)];
  expect(run.map(([, name]) => name!).filter((name) => !(name in scripts))).toEqual([]);
});
