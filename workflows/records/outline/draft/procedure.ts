import { say } from '../../../base/messages/index.ts';
import { bodyOf, clausesUnder, tight, wholeText } from './issued.ts';
import { isConditional, sentencesOf } from './limits.ts';
import { type DraftSheet, isUnit, unitName, wholeNumber } from './sheet.ts';

const COUNT = '(?<![\\d.～至或])(\\d+|[一二两三四五六七八九十百]+)';
const CLASSES = '(?:[大中小微]型?[、和]?)*[大中小微]型';

/** The number between these words. There is none when the text gives several, as it may for different machines. */
function countIn(text: string, before: string, after: string): string | undefined {
  const found = [...text.matchAll(new RegExp(`${before}${COUNT}${after}`, 'g'))].map(([, each]) => wholeNumber(each));
  return new Set(found).size === 1 ? found[0] : undefined;
}

/** The size classes that a phrase names: 中、小型 is 中型 and 小型. */
function classesIn(text: string): string {
  return [...text.matchAll(/[大中小微](?=[、和大中小微]*型)/g)].map(([size]) => `${size}型`).join('、');
}

function draftSurvey(sheet: DraftSheet, clause: string, text: string): void {
  const regions = countIn(text, '(?<![每任])', '个[^，,。；个户季\\d]*?(?:区域|地区)');
  const seasons = countIn(text, '', '个(?:以上的?)?(?:完整的?)?(?:作业)?季');
  const unsure = sheet.gap(say('draft.fromClause', { text }));
  const counts = [...text.matchAll(new RegExp(`(?:(${CLASSES})[^，,。；\\d]{0,8}?)?${COUNT}户`, 'g'))];
  // In 3个区域各5户 the number is not that of all users.
  const isOfEach = /每[^，,。；]*户|(?:区域|地区)[，,]?各/.test(text);
  for (const [, classes = '', users] of counts.length ? counts : [[]]) {
    const isForSome = counts.length > 1 || /[大中小微]型/.test(text);
    sheet.add('调查对象', {
      条款: clause,
      适用: classesIn(classes) || (isForSome ? unsure : ''),
      用户数: (!isOfEach && wholeNumber(users)) || unsure,
      区域数: regions ?? unsure,
      作业季数: seasons ?? unsure,
    });
  }
}

/** Whether words such as a）、b）项 or a）～c）项 name a lettered part. */
function namesPart(text: string, letter: string): boolean {
  const spans = [...text.matchAll(/([a-z])\)?(?:[～至—-]([a-z]))?/g)];
  return spans.some(([, from = '', to = from]) => from <= letter && letter <= to);
}

function draftMaterials(sheet: DraftSheet): void {
  for (const clause of clausesUnder(sheet.issued, /补充提供/)) {
    const covered = /涵盖机型提供([^。]*)/.exec(tight(wholeText(clause)))?.[1] ?? '';
    if (!clause.parts.length && bodyOf(clause).length)
      sheet.remark('补充材料', say('draft.fromClause', { text: bodyOf(clause).join('') }));
    for (const part of clause.parts) {
      const text = tight(part.text);
      sheet.accounted.push(text);
      const [, name = '', remark = ''] = /^([^([；。，]+)[([]?([^)\]]*)/.exec(text) ?? [];
      const row = { 条款: `${clause.number} ${part.letter})`, 涵盖机型: namesPart(covered, part.letter) ? '是' : '' };
      const views = name.includes('照片') ? [...text.matchAll(/[左右正]+[前后侧]方(?:\d+°)?|(?:产品)?铭牌/g)] : [];
      for (const [view] of views) sheet.add('补充材料', { ...row, 材料: `${view}照片`, 性质: '照片' });
      if (views.length) continue;
      const choices = remark.includes('之一') ? remark.replace(/^.*?的(?=[^的]*、)|(等|之一).*$/g, '') : '';
      const 材料 = name.replace(/^符合本?大纲要求的|复印件$/g, '');
      const optional = /如适用|如有/.test(text);
      const isForSome = !optional && !name.includes('用户名单') && (isConditional(text) || text.includes('适用于'));
      const 适用 = isForSome ? sheet.gap(say('draft.condition', { text })) : '';
      sheet.add('补充材料', { ...row, 材料, 可用材料: choices, 性质: optional ? '选交' : '', 适用 });
      if (name.includes('用户名单')) draftSurvey(sheet, row.条款, text);
    }
  }
}

/** How the samples may be obtained. Drawing them at random is stricter than having them supplied, so it always serves. */
function sourcesIn(way: string): string | undefined {
  const drawn = way.includes('随机抽');
  const supplied = !drawn && /提供|送样/.test(way) && !/抽[取样]/.test(way);
  if ((!drawn && !supplied) || /不[^，。]*(?:随机抽|使用现场)/.test(way.replace(/不[少小]于/g, ''))) return undefined;
  return [...(drawn ? [] : ['制造商提供']), '随机抽取', ...(way.includes('使用现场') ? ['使用现场'] : [])].join('、');
}

function draftSampling(sheet: DraftSheet): void {
  const clauses = clausesUnder(sheet.issued, /^样机(确定|的?抽取)/);
  const [clause] = clauses;
  if (!clause) return;
  const all = clauses.flatMap((each) => sentencesOf(bodyOf(each).join('\n')));
  sheet.accounted.push(...all);
  const text = all
    .filter((sentence) => !/涵盖机型.*[1一]台$/.test(sentence) || /备用|主机型/.test(sentence))
    .join('。');
  const unsure = sheet.gap(say('draft.fromClause', { text }));
  const LOT = '抽样基数[应为]?(?:不[少小]于)?';
  const [tested, backups] = [countIn(text, '', '台用于试验'), countIn(text, '', '台(?:作为|用于)?备用')];
  const total = countIn(
    text.replace(new RegExp(`${LOT}${COUNT}台|${COUNT}台(?:用于试验|(?:作为|用于)?备用)`, 'g'), ''),
    '',
    '台',
  );
  const hasBackup = text.includes('备用');
  // The numbers are read only when they add up.
  const addsUp = Number(tested ?? (hasBackup ? NaN : total)) + Number(hasBackup ? backups : 0) === Number(total);
  const ways = [...text.matchAll(new RegExp(`(${CLASSES})机?(由.*?)(?=${CLASSES}机?由|。|$)`, 'g'))];
  for (const [, classes = '', way = text] of ways.length ? ways : [[]]) {
    sheet.add('样机确定', {
      条款: clause.number,
      适用: classesIn(classes) || (/[大中小微]型/.test(text) ? unsure : ''),
      试验: (addsUp && (tested ?? total)) || unsure,
      备用: (addsUp && (hasBackup ? backups : '0')) || unsure,
      获取方式: sourcesIn(way) ?? unsure,
      抽样基数:
        countIn(way, LOT, '台') ??
        (/基数|库存/.test(ways.some(([each]) => /基数/.test(each)) ? way : text) ? unsure : ''),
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
        适用: classesIn(row.first) || (rows.length > 1 ? sheet.gap(say('draft.condition', { text: row.first })) : ''),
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
    sheet.remarkOnNotes('仪器准确度', table);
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
  sheet.accounted.push(all);
  if (review) {
    sheet.add('创新性评价', { 条款: review, 方式: '材料评审', 最少人数: '1', 须为单数: '否', 通过比例: '全部' });
    sheet.remark('创新性评价', say('draft.review.materials'));
  }
  if (!panel) return;
  // More than two thirds is not at least two thirds, and the language has only the second.
  const shares = [...all.matchAll(/(超过|[多大]于)?(?:(.)分之(.)|(\d+\/\d+))/g)].map(([, over, of, yes, figures]) =>
    over ? undefined : (figures ?? (wholeNumber(yes) && wholeNumber(of) && `${wholeNumber(yes)}/${wholeNumber(of)}`)),
  );
  const share = new Set(shares).size === 1 ? shares[0] : undefined;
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
      if (pooled) sheet.guessed('调查问题', '合称');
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
