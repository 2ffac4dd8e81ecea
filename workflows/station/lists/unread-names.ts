import { say } from '../../base/messages/index.ts';
import { fold } from '../../base/text/fold.ts';
import type { ListRow } from './list-row.ts';
import { plainWords } from './plain-words.ts';
import type { ListRowReader } from './row.ts';

const MODEL = /\d+[a-z]+-\d[a-z\d.]*|[a-z]{1,3}\d{3,4}(?!\d)/g;

/** Refuses a row that may add or rename a model or a holder in a cell which is not read, since answers would then be wrong. */
export function checkUnreadNames(row: ListRowReader, { event, model, covered, formerModels, producer }: ListRow): void {
  const known = fold([model, ...covered, ...formerModels].join());
  const cell = [...row.unread(), { heading: row.heading('remark'), text: row.raw('remark') }].find(
    ({ heading, text }) => {
      const [asked, typed] = [plainWords(heading), fold(text)];
      const mayChange =
        /涵盖|覆盖|新增|增加|变更/.test(asked) || (event === '换证' && /涵盖|增加|变更|更名/.test(typed));
      if (!mayChange || /变更前|^原/.test(asked)) return false;
      const hasOtherFirm = /公司|[械具机]厂/.test(typed) && !(producer && typed.includes(fold(producer)));
      return hasOtherFirm || (typed.match(MODEL) ?? []).some((each) => !known.includes(each));
    },
  );
  if (cell) row.report('error', 'number', say('lists.unreadName', { column: cell.heading, text: cell.text }));
}
