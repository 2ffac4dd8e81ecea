import { say } from '../../base/messages/index.ts';
import { fold } from '../../base/text/fold.ts';
import type { Reading, Requirement, SafetyClause, Stage } from '../outline/index.ts';
import { ISSUER_CATEGORIES, MEASURED_STAGES, STAGE_NAMES, stageNamed } from '../outline/index.ts';
import { Agreement, type Context } from './context.ts';
import type { ReportedResult } from './dossier.ts';
import { EVENTS } from './log.ts';
import { readReading } from './measurements.ts';
import { readVerdict } from './opinions.ts';
import type { RowReader } from './row.ts';
import { isStruck } from './struck.ts';

/** These describe the report, not the row, so a form merges them down its rows. */
const HEAD_COLUMNS = ['阶段', '出具单位', '出具单位类别', '报告编号'];

function readSubject(
  row: RowReader,
  stage: Stage,
  { names, outline }: Context,
): SafetyClause | Requirement | Reading | null {
  const name = row.needed('项目', row.raw('项目'));
  if (!name) return null;
  const ambiguous = outline.ambiguous.find((each) => fold(each.name) === fold(name));
  if (ambiguous) return row.error('项目', say('dossier.ambiguous', { name, meanings: ambiguous.meanings }));
  if (stage === 'safety') {
    const dimension = names.readings.find(name);
    const measured = names.indicators.find(name);
    return (
      names.clauses.find(name) ??
      (measured?.stage === stage ? measured : undefined) ??
      (dimension?.role === 'dimension' ? dimension : row.error('项目', names.clauses.unknown(name)))
    );
  }
  const indicator = names.indicators.find(name);
  if (!indicator) return row.error('项目', names.indicators.unknown(name));
  return indicator.stage === stage
    ? indicator
    : row.error('阶段', say('dossier.otherStage', { name, stage: STAGE_NAMES[indicator.stage] }));
}

export function readReports(context: Context): ReportedResult[] {
  const agreement = new Agreement();
  let head: RowReader | undefined;
  return context.rows('reports').flatMap((row) => {
    if (!head || HEAD_COLUMNS.some((column) => row.raw(column))) head = row;
    const typed = head.raw('阶段');
    const stage = stageNamed(EVENTS.find(typed) ?? '');
    if (!stage || !MEASURED_STAGES.includes(stage)) {
      if (head === row || isStruck(head))
        row.error(
          '阶段',
          say('dossier.notAChoice', { text: typed, choices: MEASURED_STAGES.map((each) => STAGE_NAMES[each]) }),
        );
      return [];
    }
    const subject = readSubject(row, stage, context);
    if (!subject) return [];
    const value =
      'unit' in subject ? readReading(row, '结果', { type: '数值', ...subject }, row.raw('单位')) : readVerdict(row);
    const [issuer = '', category = '', number = ''] = HEAD_COLUMNS.slice(1).map((column) =>
      head?.blank(column) ? '' : head?.text(column),
    );
    const entry = {
      row: row.index,
      struck: isStruck(row),
      date: row.day('日期') ?? (head === row ? null : head.day('日期')),
      sample: null,
      value,
      cell: row.cell('结果'),
    };
    agreement.check(row, ['name' in subject ? subject.name : subject.clause, entry.date, issuer, number], entry);
    return value
      ? [
          {
            ...entry,
            stage,
            subject,
            issuer,
            number,
            category: ISSUER_CATEGORIES.find((each) => each === fold(category)) ?? category,
          },
        ]
      : [];
  });
}
