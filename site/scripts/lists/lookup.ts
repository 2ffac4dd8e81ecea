import type { Choices } from '../../../workflows/station/lists/batch/columns.ts';
import { Lookup } from '../../../workflows/station/lists/batch/lookup.ts';
import { readPurchases } from '../../../workflows/station/lists/batch/pages.ts';
import { questionsOf } from '../../../workflows/station/lists/batch/questions.ts';
import { answerRow, likeRoles } from '../../../workflows/station/lists/batch/unread.ts';
import type { Page } from '../../../workflows/station/lists/grids.ts';
import { simplifier } from '../../../workflows/station/search/fold.ts';
import type { Problem } from '../../../workflows/base/messages/index.ts';
import type { SourceFile } from '../../../workflows/records/tables/index.ts';
import { lookup as words } from '../../labels/lists.ts';
import { toLabel } from '../../labels/text.ts';
import { byId, fill, h } from '../dom.ts';
import { fetchJson } from '../fetch.ts';
import { readersDay } from '../today.ts';
import { columnsView } from './columns-view.ts';
import { resultsView } from './lookup-view.ts';
import { tell, tellError, tellFailure } from './parts.ts';
import { fetchRegister, once } from './register.ts';
import { mapInSlices, pause } from './slices.ts';

const load = once(async () => {
  const [register, index] = await Promise.all([fetchRegister(), fetchJson('search/index.json', 'no-cache')]);
  const lookup = new Lookup(simplifier((index as { traditional: string }).traditional));
  await mapInSlices(register.certificates, (record) => lookup.add(record));
  return { register, lookup };
});

function tellProblem({ line, message }: Problem): void {
  tellError(line > 1 && words.atLine(line), toLabel(message));
}

/** `changed` is the column that the reader has just given a role. It keeps the focus. */
async function check(pages: Page[], choices: Choices, isLatest: () => boolean, changed?: number): Promise<void> {
  const { register, lookup } = await load();
  const table = questionsOf(pages, choices);
  if ('severity' in table) return tellProblem(table);

  const { questions } = table;
  const progress = (done: number): void => {
    if (!isLatest()) throw new Error('Another table has been given');
    tell(
      h('p', {}, words.checking(done, questions.length)),
      h('progress', { value: `${done}`, max: `${questions.length}` }),
    );
  };
  progress(0);
  await pause();
  const days = { ...register, today: readersDay(register.asOf) };
  const answers = await mapInSlices(questions, (question) => answerRow(question, table, lookup, days), progress);
  if (!isLatest()) return;
  tell(h('h2', {}, words.done(questions.length, register.asOf)));
  const choose = (next: Choices, at: number): void => {
    // The answers on show are those of the old reading, so they go at once.
    fill(results);
    check(pages, next, isLatest, at).catch((error: unknown) => isLatest() && tellFailure(error));
  };
  const results = byId('results', HTMLElement);
  fill(results, columnsView(table, likeRoles(table, lookup), choices, choose), resultsView(table, answers, register));
  if (changed === undefined) byId('progress', HTMLElement).scrollIntoView();
  else document.getElementById(`column-${changed}`)?.focus();
}

/** Checks a table and shows the results, unless another has been given meanwhile. */
export async function checkTable(source: SourceFile, isLatest: () => boolean): Promise<void> {
  await load();
  await pause();
  const pages = await readPurchases(source);
  await pause();
  if (!isLatest()) return;
  return Array.isArray(pages) ? check(pages, new Map(), isLatest) : tellProblem(pages);
}
