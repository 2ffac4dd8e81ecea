import { isEnding } from '../../records/dossier/events.ts';
import { HISTORY_EVENTS, type HistoryEvent } from '../certificates/record.ts';
import { plainWords } from './plain-words.ts';

/** What the titles over some rows say of them all. */
export interface Announced {
  /** It is null when they announce nothing, or nothing plainly. */
  event: HistoryEvent | null;
  /** They speak of an ending or a change, and of something else. Each row must then say what it announces. */
  isUnclear: boolean;
  /** This title only proposes, refuses or overturns what it names. */
  hedged: string | null;
  /** They call the certificates valid. */
  saysValid: boolean;
  /** They say that the certificates have run out. */
  saysExpired: boolean;
}

const WORDS: Partial<Record<HistoryEvent, RegExp>> = {
  发证: /颁发|核发|新发|发证(?!机|日期|单位)|通过|有效(?!期)/,
  换证: /换证|换发|变更/,
  注册: /注册(?!地址|商标)|续展|延续|续期|延期/,
  撤销: /撤[销消证]|revoked/,
  注销: /注销|cancell?ed/,
};
/** These are slips for an ending, or endings that the Measures do not know. Such a certificate cannot be called valid. */
const OTHER_ENDING =
  /[撤撒彻澈注吊][销消削肖锁]|暂停|停止使用|停用|作废|收回|撤回|废止|终止(?!日期|时间)|中止|取消|无效|suspended|withdrawn/;
/** A list of certificates 不含已撤销的 ends none of them. */
const EXCLUSION = /(?:不含|不包[含括]|[剔排扣]除|未被?(?=撤销|注销))[已撤销注证、和及或与/]+/g;
const NUMBERED = /^(?:\(?[一二三四五六七八九十\d]{1,2}[、.)]|附[件表]|表\d)/;

/** Each of these takes back the deed that follows it. */
const HEDGE =
  '(?:拟|不予?|不再|不准予?|未[予能获]?|暂[缓不]|建议|提请|申请|等?待|即将|预|停止|撤回|取消|驳回)[予以被]*';
const ENDS = '(?:撤[销消证]|注销)';
const GRANTS = '(?:颁发|核发|发证|获证|通过|换证|换发|变更|注册|续展|延续|续期|延期)';
const HEDGED_ENDING = new RegExp(
  `${HEDGE}${ENDS}|恢复|(?:^|[^模虚])拟(?:$|[^\\p{sc=Han}])|暂缓|不予(?!${GRANTS})`,
  'u',
);
const HEDGED_GRANT = new RegExp(`${HEDGE}${GRANTS}`, 'g');
/** Beside an ending or a change, any of these may mean that it has not been decided. 不合格 is only its reason. */
const DOUBT =
  /不(?!合格|符|一致|实)|[未否待]|(?:^|[^模虚])拟|暂|申请(?!单位|企业)|建议|公示|征求|草[案稿]|告知|预警|提醒|异议|复议|解除/;

/** These say that a decision is still to come, was refused, or is of one model and not of the certificate. */
const UNDECIDED = new RegExp(
  '公示[中稿]|草稿|征求意见|待[定批审核]|(?:申请|审[核批查]|办理)中|驳回|未(?:生效|获?批)|' +
    `${ENDS}[(的]?(?:部分)?(?:涵盖|机型|型号)|涵盖(?:机型|型号)的?${ENDS}`,
);
/** A list with such a title, and no ending in it, is of products that have no certificate. */
const UNCERTIFIED = /受理|不合格/;

/** The events that a text speaks of. */
export function eventsIn(text: string): HistoryEvent[] {
  const typed = plainWords(text).replace(EXCLUSION, '');
  return HISTORY_EVENTS.filter((event) => WORDS[event]?.test(typed));
}

export function speaksOfEnding(text: string): boolean {
  return eventsIn(text).some(isEnding) || OTHER_ENDING.test(plainWords(text).replace(EXCLUSION, ''));
}

/** Tells whether a text proposes, refuses or overturns something. Beside an ending, 未注册 is only that ending's reason. */
export function isHedged(text: string, besideEnding = speaksOfEnding(text)): boolean {
  const typed = plainWords(text).replace(EXCLUSION, '');
  return HEDGED_ENDING.test(typed) || UNDECIDED.test(typed) || (!besideEnding && typed.search(HEDGED_GRANT) >= 0);
}

export function isSentence(text: string): boolean {
  // A title may end with remarks in brackets.
  return /[。，,；]/.test(text.replace(/[(（][^()（）]*[)）]/g, ''));
}

/** The titles over a section that starts with `title`. A numbered one takes the place of the numbered one before it. */
export function withTitle(titles: readonly string[], title: string): string[] {
  const numbered = (text: string): boolean => NUMBERED.test(plainWords(text));
  return [...titles.filter((each) => !numbered(title) || !numbered(each)), title];
}

function isOfUncertified(title: string): boolean {
  return UNCERTIFIED.test(plainWords(title)) && !speaksOfEnding(title) && !/[:：]/.test(title) && !isSentence(title);
}

/** Gives the one event that a title announces, if it says that and nothing else. */
function plainEvent(text: string): HistoryEvent | null {
  const [event = null, ...others] = eventsIn(text);
  const isDoubted = event !== '发证' && DOUBT.test(plainWords(text).replace(EXCLUSION, ''));
  const isMixed = others.length > 0 || (!isEnding(event) && speaksOfEnding(text));
  return isDoubted || isMixed || isSentence(text) ? null : event;
}

/**
 * Says what a section's titles, its sheet's name and its file's name announce. `texts` has them in that order, the nearest
 * first. The nearest that is plain decides, unless another casts doubt on it.
 */
export function announced(texts: readonly string[], folders: string): Announced {
  const hedged = [...texts, folders].find((text) => isHedged(text)) ?? texts.find(isOfUncertified) ?? null;
  const place = texts.findIndex(plainEvent);
  const event = plainEvent(texts[place] ?? '');
  const isChange = (text: string): boolean => eventsIn(text).some((each) => each !== '发证');
  const casts = (text: string, at: number): boolean => {
    const other = plainEvent(text);
    if (other) return isEnding(other) && other !== event;
    if (event !== '发证' && isChange(text) && DOUBT.test(plainWords(text).replace(EXCLUSION, '')))
      return !isSentence(text) || !event;
    // A title that names several events may stand over a plainer one. A file's name alone is too little under it.
    const isNearer = !event || at < place;
    return isNearer && speaksOfEnding(text) && (!isEnding(event) || place === texts.length - 1);
  };
  // A folder's name raises the question, but is too little to end a certificate by.
  const isUnclear =
    texts.some(casts) || (!isEnding(event) && isEnding(plainEvent(folders))) || (!event && speaksOfEnding(folders));
  const saysValid = event === '发证' && /有效(?!期)/.test(plainWords(texts[place] ?? ''));
  const saysExpired =
    !event &&
    texts.some((text) => /(?:^|[^未含])(?:失效|过期)(?!日期|时间)/.test(plainWords(text)) && !isSentence(text));
  return { event: isUnclear ? null : event, isUnclear, hedged, saysValid, saysExpired };
}

/** The body that a line such as `发证机构：某某鉴定站` names. A contact who follows it is no part of it. */
export function issuerIn(texts: readonly string[]): string {
  const issuer =
    /(?:发证|鉴定|发布|颁证)(?:机构|单位)\s*[:：]\s*([^\s，,；;。:：(（\d]+?)(?=$|[\s，,；;。(（]|联系|电话)/;
  return texts.map((text) => issuer.exec(text)?.[1]).find(Boolean) ?? '';
}
