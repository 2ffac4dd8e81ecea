import { say } from '../../../base/messages/index.ts';
import { bodyOf, type Clause, clausesUnder, tight, titlesAbove } from './issued.ts';
import { limitsIn, sentencesOf } from './limits.ts';
import type { DraftSheet } from './sheet.ts';

const STAGE_TITLES: [RegExp, string][] = [
  [/^安全性/, '安全性检查'],
  [/^适用性/, '适用性评价'],
  [/^可靠性/, '可靠性评价'],
  [/性能试验$|^适用地区/, '性能试验'],
];

export function stageOf(titles: readonly string[]): string | undefined {
  return STAGE_TITLES.find(([pattern]) => titles.some((title) => pattern.test(title)))?.[1];
}

/** Gives each lettered part of a clause, or else the clause itself, with its number as an outline file writes it. */
function piecesOf(clause: Clause, joiner: (letter: string) => string): { number: string; text: string }[] {
  if (!clause.parts.length) return [{ number: clause.number, text: bodyOf(clause).join('') }];
  return clause.parts.map(({ letter, text }) => ({ number: clause.number + joiner(letter), text }));
}

function addLimits(sheet: DraftSheet, heading: string, clause: string, text: string, stem = ''): void {
  sheet.accounted.push(...sentencesOf(text));
  for (const { subject, unit, limit, phrase, condition } of limitsIn(text, stem)) {
    const taken = [...sheet.tables.values()].flat().some((row) => row.要求 && row.项目 === subject);
    if (unit === null) sheet.remark(heading, say('draft.unread', { clause, text: condition ?? phrase }));
    else
      sheet.add(heading, {
        条款: clause,
        项目: /^\p{sc=Han}{2,12}$/u.test(subject) && !taken ? subject : sheet.gap(say('draft.name', { text: phrase })),
        单位: unit,
        要求: limit ?? sheet.gap(say('draft.limit', { text: phrase })),
        适用: condition ? sheet.gap(say('draft.condition', { text: condition })) : '',
      });
  }
}

/** Whatever stands in the chapter on safety is a requirement, but for the rules by which the chapter is judged. */
function safetyClauses({ issued }: DraftSheet): Clause[] {
  const rules = clausesUnder(issued, /判[定断]|^(评价|检查|试验)(方法|规则)$/);
  return clausesUnder(issued, /^安全(防护|信息|性能|装备|装置|标志|要求|性检查|性评价)/).filter(
    (clause) => !rules.includes(clause) && !/结论为|采信/.test(clause.lead),
  );
}

function draftSafety(sheet: DraftSheet): void {
  let allWaivable = '';
  for (const clause of safetyClauses(sheet)) {
    const opening = clause.parts.length ? (bodyOf(clause)[0] ?? '') : '';
    const stem = /[：:]$/.test(opening) ? opening : '';
    for (const { number, text } of piecesOf(clause, (letter) => letter)) {
      // A clause that only says that the others apply where they can is not itself a requirement.
      if (/适用时执行/.test(text)) allWaivable = number.replace(/\d+$/, '');
      if (!text || /适用时执行/.test(text)) continue;
      const conditional = /^[^，。]*?(?:有|使用|需要|采用)[^，。应]*的(?:机具|产品|机型|机器)?上?[，应]|时，需要/.test(
        text,
      );
      const waivable = conditional || (allWaivable && number.startsWith(allWaivable));
      sheet.guessed('安全条款', '可不适用');
      sheet.add('安全条款', { 条款: number, 要求: stem + text, 可不适用: waivable ? '是' : '' });
      addLimits(sheet, '安全性检查/安全尺寸', number, text, opening);
    }
  }
}

/** The conditions of a field test that GB/T 5262 and most outlines name, with their usual units. */
const USUAL_CONDITIONS: [name: string, unit: string, words?: RegExp][] = [
  ['土壤含水率', '%', /土壤(绝对)?含水率/],
  ['土壤坚实度', 'MPa'],
  ['环境温度', '℃'],
  ['环境湿度', '%', /环境(相对|温度和)?湿度/],
  ['植被高度', 'cm'],
  ['植被密度', 'g/m²'],
  ['作业速度', 'm/s'],
  ['拖拉机功率', 'kW', /配套(动力|拖拉机)/],
  ['测区长度', 'm', /测定?区长度/],
  ['测区宽度', 'm', /测定?区[^。]*宽度/],
  ['田块面积', 'hm²'],
  ...['稳定区', '预备区', '准备区', '停车区'].map((zone): [string, string, RegExp] => [
    `${zone}长度`,
    'm',
    new RegExp(zone),
  ]),
];

/** The things that a clause says to write down, as in 记录前茬作物、耕作方式和土壤质地. Those that are words are kept. */
function notedIn(text: string): [name: string, unit: string][] {
  return [...tight(text).matchAll(/(?:记录|调查内容为：)([^。；，]+)/g)]
    .flatMap(([, list = '']) => list.replace(/等$/, '').split(/[、和,]/))
    .map((name) => name.replace(/^.*的/, ''))
    .filter((name) => /^\p{sc=Han}{2,6}(类型|种类|品种|质地|作物|方式|模式|名称|[性形]状|地势)$/u.test(name))
    .map((name) => [name, '/']);
}

function draftConditions(sheet: DraftSheet): void {
  for (const clause of clausesUnder(sheet.issued, /试验条件|田间调查|样机(技术)?状态|生产查定/)) {
    const heading = `${stageOf(titlesAbove(sheet.issued, clause.number)) ?? '性能试验'}/试验条件`;
    const lettered = clause.parts.every(({ text }) => /[；。]$/.test(text));
    const whole = [{ number: clause.number, text: bodyOf(clause).join('\n') }];
    for (const { number, text } of lettered ? piecesOf(clause, (letter) => ` ${letter})`) : whole) {
      addLimits(sheet, heading, number, text, lettered && clause.parts.length ? bodyOf(clause)[0] : '');
      for (const [name, unit, words = new RegExp(name)] of [...USUAL_CONDITIONS, ...notedIn(text)]) {
        if (!words.test(tight(text)) || sheet.rows(heading).some((row) => row.项目 === name)) continue;
        const measured = unit !== '/' && /^(土壤|环境|植被)/.test(name);
        const row = {
          条款: number,
          项目: name,
          单位: unit,
          要求: measured ? '记录' : '选填',
          类型: unit === '/' ? '文字' : '',
        };
        sheet.remark(heading, say('draft.usualConditions'));
        sheet.add(heading, { ...row, 取值: unit === '℃' ? '任意' : '' });
      }
    }
  }
  for (const clause of clausesUnder(sheet.issued, /^(安全性|适用|可靠性|性能试验)/)) {
    const sentence = bodyOf(clause).find((line) => line.includes('采信'));
    const stage = stageOf(titlesAbove(sheet.issued, clause.number));
    if (!sentence || !stage || sheet.rows('采信').some((row) => row.阶段 === stage)) continue;
    if (/不[予可得应能]?采信/.test(sentence)) continue;
    const issuers = [
      /检验?检?测机构|检验机构/.test(sentence) && '检验检测机构',
      sentence.includes('县级以上') && '县级以上农机单位',
    ];
    const isPlain = issuers.some(Boolean) && !/[省市部]级|国家级|时，|仅|除/.test(sentence);
    const 出具单位类别 = isPlain
      ? issuers.filter(Boolean).join('、')
      : sheet.gap(say('draft.fromClause', { text: sentence }));
    sheet.add('采信', { 条款: clause.number, 阶段: stage, 出具单位类别 });
  }
}

/** The tables of the safety check and of the test conditions. */
export function draftTests(sheet: DraftSheet): void {
  draftSafety(sheet);
  draftConditions(sheet);
}
