import { say } from '../../../base/messages/index.ts';
import { bodyOf, clausesUnder, tight, titlesAbove, wholeText } from './issued.ts';
import { limitOfCell, sentencesOf, statesLimit } from './limits.ts';
import { appliesTo } from './product.ts';
import { type DraftSheet, itemName, unitName } from './sheet.ts';
import { stageOf } from './tests.ts';

/** The clause or lettered part that says how an indicator is measured, and its words. */
function methodOf(sheet: DraftSheet, name: string): { number: string; text: string } | undefined {
  const clauses = clausesUnder(sheet.issued, /^(安全性|适用|可靠性|性能试验)/).filter(
    ({ lead }) => !/内容|判定规则/.test(lead),
  );
  const names = (title: string): boolean =>
    title.length < 30 &&
    tight(title)
      .replace(/的?(测定|调查)$/, '')
      .split('、')
      .includes(name);
  for (const clause of clauses) {
    const part = clause.parts.find(({ text }) => names(text));
    if (!part) continue;
    const from = clause.paragraphs.findIndex((line) => line.endsWith(part.text));
    const rest = clause.paragraphs.slice(from + 1);
    const end = rest.findIndex((line) => /^[a-z]\s*[)）]/.test(line));
    return { number: `${clause.number} ${part.letter})`, text: rest.slice(0, end < 0 ? undefined : end).join(' ') };
  }
  const clause =
    clauses.find(({ lead }) => names(lead)) ?? clauses.findLast((each) => tight(wholeText(each)).includes(name));
  return clause && { number: clause.number, text: bodyOf(clause).join(' ') };
}

/** The veto of a cell such as 未发生严重故障、致命故障. A fault of a graver level than one that is named counts too. */
function vetoOf(sheet: DraftSheet, text: string): { 项目: string; 条件: string } {
  const isPlain = !/\d|一般|轻度|[一二两三]次/.test(text.replace(/\d+(\.\d+)+/g, ''));
  const [项目, 条件] = text.includes('严重')
    ? ['严重故障或致命故障', 'any(oneOf(故障级别, "严重", "致命"))']
    : ['致命故障', 'any(故障级别 = "致命")'];
  return { 项目, 条件: isPlain ? 条件 : sheet.gap(say('draft.condition', { text })) };
}

function draftRows(sheet: DraftSheet): void {
  let stage: string | undefined;
  let name = '';
  const seen = new Map<string, string[]>();
  for (const row of sheet.take({ name: /^(检[查验测])?项目$/, unit: /^单位$/, limit: /^(合格)?(要求|指标)$/ })) {
    // A name that is merged over several rows stands in the first of them.
    name = itemName(row.name) || (/\d/.test(row.limit) ? name : '');
    if (/^(一致性|创新性)/.test(row.first)) stage = undefined;
    else stage = stageOf([row.first]) ?? stageOf(titlesAbove(sheet.issued, row.table.clause)) ?? stage;
    const text = [row.limit, ...row.after].join(' ').trim();
    if (!name || (/^符合/.test(tight(row.limit)) && !statesLimit(tight(row.limit)))) continue;
    if (!stage) {
      if (statesLimit(tight(text)))
        sheet.remark('', say('draft.unread', { clause: row.table.clause, text: `${name} ${text}` }));
      continue;
    }
    sheet.remarkOnNotes(`${stage}/指标`, row.table);
    // The table of the verdict repeats those of the stages. Another limit for the same name is another band.
    const earlier = seen.get(name) ?? [];
    const stated = tight(`${text}${/\(.*\)$/.exec(tight(row.name))?.[0] ?? ''}`).replace(/[%分]/g, '');
    if (earlier.includes(stated)) continue;
    seen.set(name, [...earlier, stated]);
    const method = methodOf(sheet, name);
    const 条款 = method?.number ?? row.table.clause;
    if (/未发生.*(严重|致命)故障/.test(row.limit)) {
      sheet.add(`${stage}/否决项`, { 条款, ...vetoOf(sheet, row.limit) });
      continue;
    }
    // Each variant has a limit in a column of its own, or a tick in a column after the limit.
    const words = row.limit.split(' ');
    const ticks = row.after.some((cell) => cell === '√');
    const marks = ticks ? row.after : words.length === row.variants.length ? words : [row.limit, ...row.after];
    const limits = ticks || !row.variants.length ? [row.limit] : marks.filter((cell) => cell && cell !== '/');
    const found = new Set(limits.map(tight)).size === 1 ? limitOfCell(limits[0] ?? '', row.unit) : null;
    const 说明 = method?.text.replace(/\\dots|式中[：:].*$/g, '') ?? '';
    sheet.accounted.push(...sentencesOf(说明));
    sheet.add(`${stage}/指标`, {
      条款,
      指标: name,
      计算: sheet.gap(say('draft.formula', { clause: 条款 })),
      单位: found?.unit ?? unitName(row.unit),
      要求: found?.limit ?? sheet.gap(say('draft.limit', { text: limits.join(' | ') })),
      适用: appliesTo(sheet, row, marks) || (earlier.length ? sheet.gap(say('draft.anotherBand', { name })) : ''),
      说明,
    });
  }
}

/** The indicators of each stage. No formula is guessed, and each is left as a gap beside its clause. */
export function draftIndicators(sheet: DraftSheet): void {
  draftRows(sheet);
  for (const key of [...sheet.tables.keys()].filter((each) => each.endsWith('/指标'))) {
    const row = {
      条款: sheet.rows(key)[0]?.条款 ?? '',
      项目: sheet.gap(say('draft.readings')),
      单位: sheet.assumed('/'),
      组数: sheet.assumed('1'),
      个数: sheet.assumed('1'),
    };
    sheet.add(key.replace('指标', '测量项目'), row);
  }
}
