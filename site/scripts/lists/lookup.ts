import { answer } from '../../../workflows/station/lists/batch/answer.ts';
import { Lookup } from '../../../workflows/station/lists/batch/lookup.ts';
import { readQuestions } from '../../../workflows/station/lists/batch/questions.ts';
import { simplifier } from '../../../workflows/station/search/fold.ts';
import type { SourceFile } from '../../../workflows/records/tables/index.ts';
import { lookup as words } from '../../labels/lists.ts';
import { toLabel } from '../../labels/text.ts';
import { byId, fill, h } from '../dom.ts';
import { fetchJson } from '../fetch.ts';
import { readersDay } from '../today.ts';
import { resultsView } from './lookup-view.ts';
import { tell, tellError } from './parts.ts';
import { fetchRegister, once } from './register.ts';
import { mapInSlices, pause } from './slices.ts';

const load = once(async () => {
  const [register, index] = await Promise.all([fetchRegister(), fetchJson('search/index.json', 'no-cache')]);
  const lookup = new Lookup(simplifier((index as { traditional: string }).traditional));
  await mapInSlices(register.certificates, (record) => lookup.add(record));
  return { register, lookup };
});

/** Checks a table and shows the results, unless another has been given meanwhile. */
export async function checkTable(source: SourceFile, isLatest: () => boolean): Promise<void> {
  const { register, lookup } = await load();
  await pause();
  const table = await readQuestions(source);
  if (!isLatest()) return;
  if ('severity' in table) return tellError(table.line > 1 && words.atLine(table.line), toLabel(table.message));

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
  const answers = await mapInSlices(questions, (question) => answer(question, lookup, days), progress);
  if (!isLatest()) return;
  tell(h('h2', {}, words.done(questions.length, register.asOf)));
  fill(byId('results', HTMLElement), resultsView(table, answers, register));
  byId('progress', HTMLElement).scrollIntoView();
}
