import { relative, resolve, sep } from 'node:path';
import { type Place, type Problem, say } from '../../base/messages/index.ts';
import { renderer } from '../../base/messages/render.ts';
import { AT_DESK } from '../../base/messages/zh/at-desk.ts';
import type { Outcome, StageOutcome } from '../../judge/results/index.ts';
import type { Dossier } from '../../records/dossier/index.ts';
import { type TableName, tableOfFile, tableOfTitle, TABLES } from '../../records/tables/index.ts';
import type { Badge, ProblemView, Tone } from './views.ts';

export const words = renderer('zh', (message) =>
  AT_DESK.reduce((text, [old, now]) => text.replaceAll(old, now), message),
);

const TONES: Record<Outcome | StageOutcome, Tone> = {
  pass: 'good',
  fail: 'bad',
  incomplete: 'warn',
  pending: 'plain',
  'not-applicable': 'plain',
};

export function outcomeBadge(outcome: Outcome | StageOutcome): Badge {
  return { text: words(say(`outcome.${outcome}`)), tone: TONES[outcome] };
}

export function tableAt({ file, sheet }: Place): TableName | null {
  return sheet === undefined ? tableOfFile(file) : tableOfTitle(sheet);
}

export function problemView(problem: Problem): ProblemView {
  const { severity, message, file, line, column = null, header } = problem;
  const table = tableAt(problem);
  const at = { table: table ? TABLES[table].chinese : file, line };
  const place = words(header ? say('desk.cell', { ...at, header }) : say('desk.line', at));
  return { severity, message: words(message), place, table, line, column };
}

/** The key by which the page names a dossier. */
export function dossierKey(data: string, dir: string): string {
  return relative(data, dir).replaceAll(sep, '/');
}

/** A problem in a list that spans the register. `folder` is the one that its file's name is relative to. */
export function registerProblem(data: string, { problem, folder }: { problem: Problem; folder: string }): ProblemView {
  const view = problemView(problem);
  const key = ['', '.'].includes(folder) ? '' : dossierKey(data, resolve(folder));
  return key ? { ...view, place: `${key.split('/').at(-1)} ${view.place}`, dossier: key } : view;
}

export function outlineTitle({ info }: NonNullable<Dossier['outline']>): string {
  const title = words(
    say(info.draft ? 'check.draft' : 'check.outline', { name: info.name, kind: say(`kind.${info.kind}`) }),
  );
  return `${info.number ?? ''} ${title}`.trim();
}
