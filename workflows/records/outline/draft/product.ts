import { say } from '../../../base/messages/index.ts';
import { nearest } from '../../../base/text/fold.ts';
import { clausesUnder, tight, wholeText } from './issued.ts';
import { type DraftSheet, type IssuedRow, isUnit, itemName, unitName } from './sheet.ts';

const ITEM = /^(检查)?项目(名称)?$/;

function typeOf(name: string, unit: string): string {
  if (/×/.test(name)) return '尺寸';
  if (unit === '/') return /(数量|数)$/.test(name) ? '整数' : '文字';
  if (/范围$|^配套(发动机|拖拉机)?(动力|功率)$|生产率$/.test(name)) return '范围';
  if (name.includes('/')) return '列表';
  return /^\p{sc=Han}$/u.test(unit) && /[数量]$/.test(name) && !/[质重]量$/.test(name) ? '整数' : '数值';
}

function draftSpecification(sheet: DraftSheet): void {
  for (const row of sheet.take({ name: ITEM, unit: /^单位$/, design: /^设计值$/ })) {
    const [name, unit] = [itemName(row.name), unitName(row.unit)];
    if (!name || sheet.rows('产品规格表').some((each) => each.项目 === name)) continue;
    sheet.guessed('产品规格表', '类型', '必有');
    sheet.add('产品规格表', {
      项目: name,
      单位: isUnit(unit) ? unit : sheet.gap(say('draft.unit', { text: unit })),
      类型: typeOf(name, unit),
      必有: /^(产品)?型号|外形尺寸/.test(name) ? '是' : '',
      别名: /\)$/.test(tight(row.name)) && !name.endsWith(')') ? tight(row.name) : '',
    });
  }
}

/** An item's name in the specification, which other tables often write a little differently. */
function designItem(sheet: DraftSheet, written: string): string {
  const name = itemName(written);
  const names = sheet.rows('产品规格表').map((row) => row.项目 ?? '');
  const same =
    names.find((each) => each === name) ??
    names.find((each) => each.replace(/范围$/, '') === name.replace(/范围$/, ''));
  return same ?? sheet.gap(say('draft.notInSpecification', { name, near: nearest(name, names) ?? '—' }));
}

/** The variants that a row's ticks allow, as a condition. It declares the variants when it first meets them. */
export function appliesTo(sheet: DraftSheet, row: IssuedRow<'name'>, marks: readonly string[]): string {
  const { variants, table, name: written, after } = row;
  // A remark beside the name, or in a last column, may say which machines the row is for.
  const remarks = [/\((适用于[^()]*)\)$/.exec(tight(written))?.[1], ...(variants.length ? [] : after)];
  const text = remarks.filter((each) => each && /\p{sc=Han}/u.test(each)).join(' ');
  if (text) return sheet.gap(say('draft.condition', { text }));
  if (!variants.length) return '';
  // The names share the machine's own, and only what tells them apart is kept.
  const shared = [...(variants[0] ?? '')].findIndex((letter, at) => variants.some((name) => name[at] !== letter));
  const short = variants.map((name) => name.slice(Math.max(0, shared - 2)).replace(/[^\p{L}\p{N}]/gu, ''));
  for (const name of short) {
    if (!sheet.rows('机型').some((row) => row.机型 === name)) sheet.add('机型', { 条款: table.clause, 机型: name });
  }
  const ticked = short.filter((_, index) => !/^[/—–×-]$/.test(marks[index] ?? ''));
  return ticked.length < short.length ? ticked.join('、') : '';
}

function toleranceOf(text: string): string | undefined {
  const written = tight(text);
  if (/^(应?一致|不允许变化)$/.test(written)) return written.replace('应', '');
  const even = /^(?:允许)?(?:偏差|变化幅度|变化)?(?:为|≤|不大于|不超过)?±?(\d+(?:\.\d+)?)(.+)$/.exec(written);
  if (even?.[2] && isUnit(even[2])) return `±${even[1]}${even[2] === '%' ? '' : ' '}${even[2]}`;
  if (/^(不小于|不低于|≥)设计值$|^允许(变大|增大|增加)$/.test(written)) return '≥设计值';
  return /^(不大于|不高于|≤)设计值$|^允许(变小|减小|减少)$/.test(written) ? '≤设计值' : undefined;
}

function draftConsistency(sheet: DraftSheet): void {
  for (const row of sheet.take({ name: ITEM, range: /限制范围|允许偏差/, method: /^检查方法$/ })) {
    if (!row.name) continue;
    sheet.remarkOnNotes('一致性检查', row.table);
    sheet.add('一致性检查', {
      条款: row.table.clause,
      项目: designItem(sheet, row.name),
      限制范围: toleranceOf(row.range) ?? sheet.gap(say('draft.tolerance', { text: row.range })),
      检查方法: /^(核对|测量)/.test(row.method) ? row.method : sheet.gap(say('draft.method', { text: row.method })),
      适用: appliesTo(sheet, row, row.after),
    });
  }
}

function draftChanges(sheet: DraftSheet): void {
  for (const { name, change, extent, table } of sheet.take({ name: ITEM, change: /^变化情形$/, extent: /^变化幅度/ })) {
    if (!name) continue;
    sheet.remarkOnNotes('产品变更', table);
    const [way, far] = [toleranceOf(change), toleranceOf(extent)];
    // 允许变大 with an extent of 10 % is neither of the two alone.
    const allowed = way ? !/\d/.test(extent) && way : /^(允许变化)?$/.test(tight(change)) && far;
    sheet.add('产品变更', {
      条款: table.clause,
      项目: designItem(sheet, name),
      变化范围: allowed || sheet.gap(say('draft.tolerance', { text: `${change} ${extent}` })),
    });
  }
}

/** Turns a band as a table writes it, such as `4≤a≤5`, into a condition on a design value. */
function bandOf(text: string, item: string, unit: string): string | undefined {
  const [, low, lowSign, highSign, high] =
    /^(?:([\d.]+)([≤<]))?[a-zA-Z]\d?(?:([≤<≥>=])([\d.]+))?$/.exec(tight(text)) ?? [];
  const value = `spec(${/^[\p{L}\p{N}]+$/u.test(item) ? item : `[${item}]`})`;
  const amount = (digits: string): string => `${digits}${unit && ` ${unit}`}`;
  if (low && high && lowSign === '≤' && highSign === '≤') return `between(${value}, ${amount(low)}, ${amount(high)})`;
  const ends = [
    low && `${value} ${lowSign === '≤' ? '≥' : '>'} ${amount(low)}`,
    high && `${value} ${highSign} ${amount(high)}`,
  ];
  return ends.filter(Boolean).join(' and ') || undefined;
}

function draftClasses(sheet: DraftSheet): void {
  const table = sheet.issued.tables.find(
    ({ rows }) => (rows[0] ?? []).filter((cell) => /^[大中小微]型$/.test(tight(cell))).length > 1,
  );
  const [header = [], bands = []] = table?.rows ?? [];
  if (!table) return;
  if (table.rows.length === 2) sheet.used.add(table);
  const named = tight(`${header[0]}${bands[0]}`);
  const item = sheet.rows('产品规格表').find((row) => named.includes(row.项目 ?? ''));
  if (item) item.必有 = '是';
  const unit = item?.类型 === '整数' ? '' : (/\(([^()]+)\)$/.exec(named)?.[1] ?? item?.单位 ?? '');
  header.slice(1).forEach((name, index) => {
    const text = bands[index + 1] ?? '';
    const band = item && bandOf(text, item.项目 ?? '', unit);
    sheet.add('机型划分', {
      条款: table.clause,
      类别: tight(name),
      条件: band ?? sheet.gap(say('draft.condition', { text })),
    });
  });
}

function draftCoverage(sheet: DraftSheet): void {
  const names = sheet.rows('产品规格表').map((row) => row.项目 ?? '');
  for (const clause of clausesUnder(sheet.issued, /涵盖/)) {
    const text = tight(wholeText(clause));
    sheet.accounted.push(text);
    sheet.remark('涵盖机型', say('draft.compare', { clause: clause.number }));
    const add = (项目: string, 要求: string): void => sheet.add('涵盖机型', { 条款: clause.number, 项目, 要求 });
    const leading = names.find((name) => text.includes(`${name}最大`));
    const [, low, high] = /([\d.]+)≤[a-zA-Z]\d?≤([\d.]+)/.exec(text) ?? [];
    if (leading && low) add(leading, `${low}～${high}`);
    if (leading) add(leading, '不大于主机型');
    // 排种(肥)器 stands for 排种器 and 排肥器.
    const alike = (/对(.+?)(?:均|都)?相同/.exec(text)?.[1]?.split(/[、和及]/) ?? []).flatMap((name) =>
      /.\(.\)/.test(name) ? [name.replace(/\(.\)/, ''), name.replace(/.\((.)\)/, '$1')] : name,
    );
    for (const name of alike) add(designItem(sheet, name), '与主机型相同');
    if (!leading || !alike.length) add(sheet.gap(say('draft.fromClause', { text })), '与主机型相同');
  }
}

/** The tables that describe the machine. */
export function draftProduct(sheet: DraftSheet): void {
  draftSpecification(sheet);
  draftClasses(sheet);
  draftConsistency(sheet);
  draftChanges(sheet);
  draftCoverage(sheet);
}
