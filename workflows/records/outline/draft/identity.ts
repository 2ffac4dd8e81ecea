import { say } from '../../../base/messages/index.ts';
import { tight } from './issued.ts';
import type { DraftSheet } from './sheet.ts';

const NUMBER = /DG\d{0,2}\/[TZ]\s*\d+(?:\.\d+)?\s*[—–－-]\s*\d{4}/;

/** The front matter, from the cover, the foreword and the clause on scope. */
export function draftIdentity(sheet: DraftSheet): [key: string, value: string][] {
  const { lines } = sheet.issued;
  const found = (pattern: RegExp): string | undefined =>
    lines.map((line) => pattern.exec(tight(line))?.[1]).find(Boolean);
  const missing = (
    key: 'id' | 'name' | 'kind' | 'issuer' | 'region' | 'effective' | 'comparison' | 'title' | 'summary',
  ): string => sheet.gap(say(`outline.key.${key}`));

  const number = lines.find((line) => NUMBER.exec(line)?.[0] === line);
  const replaces = lines
    .map((line) => /代替/.test(line) && NUMBER.exec(line.split('代替')[1] ?? '')?.[0])
    .find(Boolean);
  const issuer =
    found(/^(?:中华人民共和国)?(\p{sc=Han}+[厅部局委会])发布$/u) ?? found(/^本大纲由(.+?[厅部局委会]).*提出/);
  const province = /^(内蒙古|黑龙江|\p{sc=Han}{2})(?:省|市|\p{sc=Han}*自治区)/u.exec(issuer ?? '')?.[1];
  const effective =
    found(/^(\d{4}[-－—]\d\d[-－—]\d\d)实施/)?.replace(/\D/g, '-') ?? found(/发布(\d{4}-\d\d-\d\d)实施/);
  const entries: [string, string | false | undefined][] = [
    ['format', '1'],
    ['id', number?.toLowerCase().replace(/[^a-z\d]+/g, '-') ?? missing('id')],
    ['number', number],
    [
      'name',
      lines.map((line) => /^本大纲规定了(.+?)的?(?:专项|推广)鉴定/.exec(line)?.[1]).find(Boolean) ?? missing('name'),
    ],
    ['kind', found(/^农业机械(专项|推广)鉴定大纲$/) ?? found(/^本大纲规定了.+?(专项|推广)鉴定/) ?? missing('kind')],
    ['issuer', issuer ?? missing('issuer')],
    ['region', province ?? (issuer?.endsWith('部') ? '全国' : missing('region'))],
    ['effective', effective ?? (replaces && missing('effective'))],
    ['replaces', replaces],
    ['draft', found(/^\(?(征求意见稿|送审稿|报批稿)\)?$/) && 'true'],
    ['comparison', lines.some((line) => line.includes('修约')) && missing('comparison')],
    ['title', missing('title')],
    ['summary', missing('summary')],
  ];
  return entries.filter((entry): entry is [string, string] => Boolean(entry[1]));
}
