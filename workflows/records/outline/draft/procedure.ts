import { say } from '../../../base/messages/index.ts';
import { clausesUnder, tight, wholeText } from './issued.ts';
import { type DraftSheet, isUnit, unitName, wholeNumber } from './sheet.ts';

const COUNT = '(\\d+|[一二两三四五六七八九十])';

function countIn(text: string, before: string, after: string): string | undefined {
  return wholeNumber(new RegExp(`${before}${COUNT}${after}`).exec(text)?.[1]);
}

/** The size classes that a phrase names: 中、小型 is 中型 and 小型. */
function classesIn(text: string): string {
  return [...text.matchAll(/[大中小微](?=[、大中小微]*型)/g)].map(([size]) => `${size}型`).join('、');
}

function draftSurvey(sheet: DraftSheet, clause: string, text: string): void {
  const [regions, seasons] = [countIn(text, '', '个[^，。]*区域'), countIn(text, '', '个(?:作业)?季')];
  const unsure = sheet.gap(say('draft.fromClause', { text }));
  for (const [, classes = '', users = ''] of text.matchAll(/((?:[大中小微]、?)+型机?)?[各为]?(\d+)户/g)) {
    sheet.add('调查对象', {
      条款: clause,
      适用: classesIn(classes),
      用户数: users,
      区域数: regions ?? unsure,
      作业季数: seasons ?? '0',
    });
  }
}

function draftMaterials(sheet: DraftSheet): void {
  for (const clause of clausesUnder(sheet.issued, /补充提供/)) {
    const covered = /涵盖机型提供([^。]*)/.exec(tight(wholeText(clause)))?.[1] ?? '';
    for (const part of clause.parts) {
      const text = tight(part.text);
      const [, name = '', remark = ''] = /^([^([；。，]+)[([]?([^)\]]*)/.exec(text) ?? [];
      const row = { 条款: `${clause.number} ${part.letter})`, 涵盖机型: covered.includes(part.letter) ? '是' : '' };
      const views = name.includes('照片') ? [...text.matchAll(/[左右正]+[前后侧]方(?:\d+°)?|(?:产品)?铭牌/g)] : [];
      for (const [view] of views) sheet.add('补充材料', { ...row, 材料: `${view}照片`, 性质: '照片' });
      if (views.length) continue;
      const choices = remark.includes('之一') ? remark.replace(/^.*?的(?=[^的]*、)|(等|之一).*$/g, '') : '';
      const 材料 = name.replace(/^符合本?大纲要求的|复印件$/g, '');
      sheet.add('补充材料', { ...row, 材料, 可用材料: choices, 性质: /如适用|如有/.test(text) ? '选交' : '' });
      if (name.includes('用户名单')) draftSurvey(sheet, row.条款, text);
    }
  }
}

function draftSampling(sheet: DraftSheet): void {
  const clause = clausesUnder(sheet.issued, /^样机(确定|的?抽取)/)[0];
  if (!clause) return;
  const text = tight(wholeText(clause));
  const unsure = sheet.gap(say('draft.fromClause', { text }));
  const total = countIn(text, '(?:数量为?|提供)', '台');
  const backups = countIn(text, '', '台(?:作为|用于)?备用') ?? (text.includes('备用') ? unsure : '0');
  const tested = countIn(text, '', '台用于试验') ?? (backups === '0' ? total : undefined) ?? unsure;
  const ways = [...text.matchAll(/((?:[大中小微]、?)+型)机?(由.*?)(?=(?:[大中小微]、?)+型机?由|。|$)/g)];
  for (const [, classes = '', way = text] of ways.length ? ways : [[]]) {
    const drawn = way.includes('随机抽');
    sheet.add('样机确定', {
      条款: clause.number,
      适用: classesIn(classes),
      试验: tested,
      备用: backups,
      获取方式: [...(drawn ? [] : ['制造商提供']), '随机抽取', ...(way.includes('使用现场') ? ['使用现场'] : [])].join(
        '、',
      ),
      抽样基数: countIn(way, '抽样基数应?不[少小]于', '台') ?? '',
      '生产期限(月)': countIn(text, '', '个月') ?? unsure,
    });
  }
}

function draftProduction(sheet: DraftSheet): void {
  const rows = sheet.take({ made: /^生产量/, sold: /^销售量/ });
  for (const [name, column] of [
    ['生产量', 'made'],
    ['销售量', 'sold'],
  ] as const) {
    for (const row of rows) {
      const least = /^≥?(\d+)台?$/.exec(tight(row[column]))?.[1];
      const 要求 = least ? `≥${least}` : sheet.gap(say('draft.limit', { text: row[column] }));
      sheet.add('材料审查/申请条件', {
        条款: row.table.clause,
        项目: name,
        计算: name,
        单位: '台',
        要求,
        适用: classesIn(row.first),
      });
    }
  }
}

function amountOf(text: string, pattern: RegExp): string | undefined {
  const [, number, unit = ''] = pattern.exec(unitName(text.replaceAll('RH', ''))) ?? [];
  return unit && isUnit(unit) ? `${number} ${unit}` : undefined;
}

function rangeOf(text: string): string | undefined {
  const [, low = '', lowUnit, high = '', unit = ''] =
    /^(-?[\d.]+)([^～]*)～([\d.]+)(.+)$/.exec(unitName(text.replaceAll('RH', ''))) ?? [];
  if (!isUnit(unit) || !low) return amountOf(text, /^([≥≤<>][\d.]+)(\D.*)$/);
  return `${low}${lowUnit && lowUnit !== unit ? ` ${lowUnit}` : ''}～${high} ${unit}`;
}

function draftAccuracy(sheet: DraftSheet): void {
  let parameter = '';
  for (const { name, range, accuracy, table } of sheet.take({
    name: /^被测参数/,
    range: /^测量范围/,
    accuracy: /^准确度/,
  })) {
    parameter = tight(name) || parameter;
    sheet.add('仪器准确度', {
      条款: table.clause,
      被测参数: parameter,
      测量范围: rangeOf(range) ?? sheet.gap(say('draft.limit', { text: range })),
      准确度: amountOf(accuracy, /^±?([\d.]+)(\D.*)$/) ?? sheet.gap(say('draft.limit', { text: accuracy })),
    });
  }
}

function draftInnovation(sheet: DraftSheet): void {
  const clauses = clausesUnder(sheet.issued, /^创新性评价$/);
  const all = tight(clauses.map(wholeText).join(''));
  const deciding = (method: RegExp): string | undefined =>
    clauses.findLast((clause) => method.test(wholeText(clause)))?.number;
  const [review, panel] = [deciding(/材料评审/), deciding(/专家/)];
  if (review)
    sheet.add('创新性评价', { 条款: review, 方式: '材料评审', 最少人数: '1', 须为单数: '否', 通过比例: '全部' });
  if (!panel) return;
  const [, of, yes] = /(.)分之(.)/.exec(all) ?? [];
  const share = of ? `${wholeNumber(yes)}/${wholeNumber(of)}` : /(\d\/\d)/.exec(all)?.[1];
  const unsure = sheet.gap(say('draft.seeClause', { clause: panel }));
  sheet.add('创新性评价', {
    条款: panel,
    方式: '专家组评价',
    最少人数: countIn(all, '不少于', '[名人]') ?? unsure,
    须为单数: /[单奇]数/.test(all) ? '是' : '否',
    通过比例: share ? `≥${share}` : unsure,
  });
}

function draftQuestions(sheet: DraftSheet): void {
  for (const table of sheet.issued.tables.filter(({ caption }) => /调查/.test(caption))) {
    sheet.used.add(table);
    const clause = /附\s*录\s*([A-Z])/.exec(table.caption)?.[1];
    for (const cells of table.rows.map((row) => row.map(tight))) {
      const isChoice = (cell: string): boolean => /^□\p{L}{1,4}$|^\p{L}{1,3}[［[]\d[］\]]$|^[有无]$/u.test(cell);
      const [question, choices] = [cells[cells.findIndex(isChoice) - 1], cells.filter(isChoice)];
      if (!question || choices.length < 2) continue;
      const 选项 = choices.map((cell) => cell.replace(/[□］\]]/g, '').replace(/[［[]/, '=')).join('、');
      const pooled = 选项.startsWith('优') ? '适用情况' : '';
      sheet.add('调查问题', { 条款: clause ? `附录 ${clause}` : table.clause, 问题: question, 选项, 合称: pooled });
    }
  }
}

/** The tables that say what an appraisal needs on paper, and from whom. */
export function draftProcedure(sheet: DraftSheet): void {
  draftMaterials(sheet);
  draftProduction(sheet);
  draftSampling(sheet);
  draftAccuracy(sheet);
  draftInnovation(sheet);
  draftQuestions(sheet);
}
