import { type Lang, say } from '../../../base/messages/index.ts';
import { render } from '../../../base/messages/render.ts';
import { markdownTable } from '../write.ts';
import { draftIdentity } from './identity.ts';
import { draftIndicators } from './indicators.ts';
import { bodyOf, readIssued } from './issued.ts';
import { sentencesOf, statesLimit } from './limits.ts';
import { draftProcedure } from './procedure.ts';
import { draftProduct } from './product.ts';
import { type DraftRow, DraftSheet } from './sheet.ts';
import { draftTests } from './tests.ts';

const TEST_TABLES = ['试验条件', '测量项目', '否决项', '指标'];

/** The chapters of an outline file, each with its tables. A chapter with none listed is one table. */
const LAYOUT: [chapter: string, headings?: string[]][] = [
  ['机型'],
  ['机型划分'],
  ['材料审查', ['补充材料', '申请条件', '产品规格表']],
  ['样机确定'],
  ['涵盖机型'],
  ['仪器准确度'],
  ['一致性检查'],
  ['创新性评价'],
  ['安全性检查', ['安全条款', '安全尺寸', ...TEST_TABLES]],
  ['用户调查', ['调查对象', '调查问题']],
  ['性能试验', TEST_TABLES],
  ['适用性评价', TEST_TABLES],
  ['可靠性评价', TEST_TABLES],
  ['采信'],
  ['产品变更'],
];
const ALWAYS_NEEDED = ['产品规格表', '样机确定', '一致性检查', '安全条款'];

/** The issued words stay words, whatever Markdown would make of them. */
function escaped(text: string): string {
  return text.replace(/\s+/g, ' ').replace(/[\\|`*_[\]~]|<(?=[a-zA-Z/!])/g, '\\$&');
}

function tableOf(rows: readonly DraftRow[]): string[] {
  const columns = [...new Set(rows.flatMap(Object.keys))].filter((name) => rows.some((row) => row[name]));
  return markdownTable(
    columns,
    rows.map((row) => columns.map((name) => escaped(row[name] ?? ''))),
  );
}

function remarksOn(sheet: DraftSheet, key: string): string[] {
  return [...(sheet.remarks.get(key) ?? [])].flatMap((remark) => ['', escaped(remark)]);
}

function chapterOf(sheet: DraftSheet, chapter: string, headings?: string[]): string[] {
  const tables = (headings ?? [chapter]).flatMap((heading) => {
    const rows = [...sheet.rows(heading), ...sheet.rows(`${chapter}/${heading}`)];
    const absent = ALWAYS_NEEDED.includes(heading) ? [sheet.gap(say('draft.noTable', { heading }))] : [];
    const remarks = [heading, `${chapter}/${heading}`].flatMap((key) => remarksOn(sheet, key));
    const body = [...(rows.length ? tableOf(rows) : absent), ...remarks].slice(rows.length || absent.length ? 0 : 1);
    return body.length ? [...(headings ? [`### ${heading}`, ''] : []), ...body, ''] : [];
  });
  return tables.length ? [`## ${chapter}`, '', ...tables] : [];
}

/** A table that no rule understood may hold requirements, so it is copied out for a person to place. */
function leftOver(sheet: DraftSheet): string[] {
  return sheet.issued.tables
    .filter((table) => !sheet.used.has(table) && table.rows.length > 1 && table.clause)
    .flatMap(({ caption, clause, rows }) => {
      const width = Math.max(...rows.map((row) => row.length));
      const [header = [], ...body] = rows.map((row) =>
        Array.from({ length: width }, (_, at) => escaped(row[at] ?? '')),
      );
      return [
        `## 参考 ${escaped(caption)}`,
        '',
        sheet.gap(say('draft.leftOver', { clause })),
        '',
        ...markdownTable(header, body),
        '',
      ];
    });
}

/** A limit in a clause that no rule took up would otherwise be lost. */
function remarkOnUnreadLimits(sheet: DraftSheet): void {
  for (const clause of sheet.issued.clauses) {
    for (const sentence of sentencesOf(bodyOf(clause).join('\n')).filter(statesLimit)) {
      const text = sentence.replace(/^\(?[a-z]\)/, '');
      if (!sheet.accounted.some((passage) => passage.includes(text)))
        sheet.remark('', say('draft.unread', { clause: clause.number, text }));
    }
  }
}

/** Drafts an outline file from the text of an issued outline. Null when the text has no numbered clauses. */
export function draftOutline(text: string, lang: Lang): string | null {
  const sheet = new DraftSheet(readIssued(text), lang);
  if (sheet.issued.clauses.length < 3) return null;
  const identity = draftIdentity(sheet);
  draftProduct(sheet);
  draftProcedure(sheet);
  draftTests(sheet);
  draftIndicators(sheet);
  remarkOnUnreadLimits(sheet);
  return [
    '---',
    ...identity.map(
      ([key, value]) =>
        `${key}: ${/[:#]\s|^\W/.test(value.replace(/\P{ASCII}/gu, 'x')) ? JSON.stringify(value) : value}`,
    ),
    '---',
    '',
    `# ${escaped(new Map(identity).get('name') ?? '')}`,
    '',
    render(say('draft.preface'), lang),
    '',
    sheet.gap(say('draft.review')),
    ...remarksOn(sheet, ''),
    '',
    ...LAYOUT.flatMap(([chapter, headings]) => chapterOf(sheet, chapter, headings)),
    ...leftOver(sheet),
  ].join('\n');
}
