// What a 换证 says in its 内容.

import { fold } from '../../base/text/fold.ts';

const REISSUE_ITEMS = new Map([
  ['生产者', 'producer'],
  ['注册地址', 'address'],
  ['产品型号', 'model'],
  ['涵盖型号', 'covered'],
  ['涵盖机型', 'covered'],
  ['原因', 'reason'],
]);

type Reissue = Partial<Record<'producer' | 'address' | 'model' | 'covered' | 'reason', string>>;

/** Reads any of `生产者=…；注册地址=…；产品型号=…；涵盖型号=…`, perhaps with `原因=法规`. Any other note gives null. */
export function parseReissue(note: string): Reissue | null {
  const parts = note
    .split(/[;；]|[,，\s]*(?=(?:生产者|注册地址|产品型号|涵盖型号|涵盖机型|原因)\s*[=＝:：])/)
    .filter((part) => part.trim());
  const entries = parts.map((part) => {
    const [, item = '', value = ''] = /^(.*?)[=＝:：](.*)$/.exec(part) ?? [];
    return [REISSUE_ITEMS.get(fold(item)), value.trim()];
  });
  const reissue = Object.fromEntries(entries) as Reissue;
  const sound = entries.every(([item, value]) => item && value) && Object.keys(reissue).length === entries.length;
  const named = reissue.producer ?? reissue.address ?? reissue.model ?? reissue.covered;
  return sound && named && (reissue.reason ?? '法规') === '法规' ? reissue : null;
}

export function modelsIn(text: string): string[] {
  return text
    .split(/[、,，;；\n]/)
    .map((each) => each.trim())
    .filter(Boolean);
}

/** Gives the covered models that a row of the log names, which only a 换证 does. */
export function modelsNamedBy({ event, note }: { event: string; note: string }): string[] {
  return event === '换证' ? modelsIn(parseReissue(note)?.covered ?? '') : [];
}
