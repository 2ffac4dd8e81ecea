import { say } from '../../base/messages/index.ts';
import type { RowReader } from './row.ts';

/** The numbers that the Ministry of Industry and Information Technology and the police gave the site. */
export interface Filing {
  icp: string | null;
  police: string | null;
}

export const FILING_ITEMS = [
  ['ICP备案号', 'ICP备案'],
  ['公安备案号', '公安备案', '公安联网备案号'],
];

const FORMS = {
  ICP备案号: { pattern: /^\p{Script=Han}(ICP[备证]\d{6,12}号|[AB]\d-\d{8})(-\d+)?$/u, example: '京ICP备00000000号-1' },
  公安备案号: { pattern: /^\p{Script=Han}公网安备\d{14}号?$/u, example: '京公网安备00000000000000号' },
};

/** An odd number is only a warning, since an error in this table would hold back the whole site, revocations too. */
function readNumber(form: Map<string, RowReader>, item: keyof typeof FORMS): string | null {
  const row = form.get(item);
  if (!row || row.blank('内容')) return null;
  const text = row.raw('内容').normalize('NFKC');
  const { pattern, example } = FORMS[item];
  if (!pattern.test(text.replace(/\s/g, ''))) row.warn('内容', say('hosting.odd-filing', { text, item, example }));
  return text;
}

export function readFiling(form: Map<string, RowReader>): Filing | null {
  const [icp, police] = [readNumber(form, 'ICP备案号'), readNumber(form, '公安备案号')];
  return icp || police ? { icp, police } : null;
}
