/** Reads a model or a firm that is printed together with what it was called before. */
import { anyOf } from './fold.ts';
import vocabulary from './vocabulary.json' with { type: 'json' };

/** 现 and 原 mark a name only before a colon or a code, for they also start 现代 and 原阳. */
const MARK =
  /(^|[^\p{sc=Han}]|[型司厂机])(现|原|曾用)(?:(?:产品|企业|公司|单位)?(?:型号|机型|名称|名|为) ?:?|(?:生产)?(?:企业|厂家?) ?:| ?:| ?(?=[A-Za-z\d]))/gu;

/** These start as a mark does. In 原阳谷县 and 原平顶山 the name of another place follows a real mark. */
const NO_MARK = `(?!原(?:平顶山|[阳平][^县市区][县市]))${anyOf(vocabulary.wordsLikeMarks)}`;
const FIRM = `(?:[^():,;]|\\([^()]*\\))+?${anyOf([...vocabulary.firmEndings, ...vocabulary.otherBodyEndings])}`;
/** Without a colon they also mark a firm's whole name that is set off from another name, as in 甲公司(原乙公司). */
const FIRM_MARK = new RegExp(
  `([\\p{sc=Han})] ?\\( ?|${anyOf(vocabulary.firmEndings)}[ ,;、]+)(?!${NO_MARK})(现|原|曾用)(?=${FIRM}["”]?(?:[\\s),;、]|$))`,
  'gu',
);

export interface Renamed {
  current: string[];
  former: string[];
}

/** A stretch that was cut out of a longer text may have kept one of a pair of brackets. */
function trimmed(stretch: string): string {
  const text = stretch.replace(/["“”]/g, '').replace(/^[\s,;、)]+|[\s,;、(]+$/g, '');
  return text.split(')').length > text.split('(').length ? text.replace(/\)([^)]*)$/, ' $1').trim() : text;
}

/** Parts `现:X(原:Y)`, `X(原Y)` or `Y(现:X)` into what is current and what was. The text is normalised already. */
export function splitRenamed(text: string): Renamed {
  const [first = '', ...marked] = text
    .replace(MARK, '$1\n$2:')
    .replace(FIRM_MARK, '$1\n$2:')
    .split(/\n(?=(?:现|原|曾用):)/);
  if (marked.length === 0) return { current: [text], former: [] };
  const renamed: Renamed = { current: [], former: [] };
  const onlyCurrentIsMarked = marked.every((each) => each.startsWith('现')) && first.endsWith('(');
  renamed[onlyCurrentIsMarked ? 'former' : 'current'].push(trimmed(first));
  for (const each of marked) {
    renamed[each.startsWith('现') ? 'current' : 'former'].push(trimmed(each.slice(each.indexOf(':') + 1)));
  }
  return { current: renamed.current.filter(Boolean), former: renamed.former.filter(Boolean) };
}

const NAME = '(?:\\p{sc=Han}|\\(\\p{sc=Han}+\\))+?';
const RENAMED_FIRM = new RegExp(
  `(?:现 ?: ?)?${NAME} ?\\( ?(?:现|原|曾用)(?:[\\p{sc=Han} :,、"“”]|\\(\\p{sc=Han}+\\))+\\)`,
  'gu',
);

/** Takes each `甲公司(原乙公司)` out of a longer text, and leaves a tab in its place. */
export function takeRenamedFirms(text: string): { firms: string[]; rest: string } {
  const firms: string[] = [];
  const rest = text.replace(RENAMED_FIRM, (printed) => {
    if (splitRenamed(printed).former.length === 0) return printed;
    firms.push(printed);
    return '\t';
  });
  return { firms, rest };
}
