import { type Field, fieldOf } from '../headings.ts';
import { plainWords } from '../plain-words.ts';

/** What a column of a table of purchases can be read as. */
export const ROLES = ['number', 'model', 'name', 'producer', 'boughtOn'] as const satisfies Field[];
export type Role = (typeof ROLES)[number];

/** What the user has said of some columns, by their places. `unused` is for one that says nothing of the certificate. */
export type Choices = ReadonlyMap<number, Role | 'unused'>;

export interface Column {
  heading: string;
  /** It is null for a column that was not understood. What such a column holds is looked at in every row. */
  role: Role | 'unused' | null;
  /** The heading leaves no doubt of the role, or the user gave it. */
  isSure: boolean;
  /** The role that its heading suggests, though it is not read as that. */
  suggests: Role | null;
}

const READ_AS: Partial<Record<Field, Role>> = {
  ...{ number: 'number', model: 'model', modelAndName: 'model', name: 'name', category: 'name' },
  ...{ producer: 'producer', boughtOn: 'boughtOn', date: 'boughtOn' },
};
/** These are a certificate's own particulars, as in a table that has been checked before. */
const OF_CERTIFICATE: readonly Field[] = [
  'issuedOn',
  'validUntil',
  'issuer',
  'report',
  'outlineNumber',
  'statusAsOf',
  'dataAsOf',
];
/** These name the dealer, the buyer or the single machine, or give a sum. */
const UNUSED =
  /^(?!.*(?:日期|时间|生产|制造)|(?!.*(?:发动机|底盘)).*型号)(?:.*(?:经销|销售|供货|代理|购机[者人户单组]|购买[者人方单]|[购销]方|户主|姓名|身份证|电话|手机|账号|银行|[地住]址|乡镇|金额|价|补贴额|数量|台数|出厂编|发动机|底盘|车架|机架|发票[号代]|申请表?编号)|序号$)/;
/** In a table of purchases, the applicant is as often the buyer. */
const APPLICANT = /^申请(?:单位|企业)/;
const OF_DAYS = /日期|时间|年月|年[度份]|^[年月日]$|date/;

function columnOf(heading: string): Column & { rank: number } {
  const typed = plainWords(heading);
  const { field, rank = 0 } = (!APPLICANT.test(typed) && fieldOf(heading)) || {};
  const role = field && READ_AS[field];
  const isSure = field !== 'date' && field !== 'category';
  if (role) return { heading, role, isSure, suggests: null, rank: rank + (field === role ? 0 : 100) };
  const isUnused = field ? OF_CERTIFICATE.includes(field) : UNUSED.test(typed);
  if (isUnused) return { heading, role: 'unused', isSure: true, suggests: null, rank };
  const suggests =
    field === 'factory' || field === 'formerProducers' ? 'producer' : OF_DAYS.test(typed) ? 'boughtOn' : null;
  return { heading, role: null, isSure: false, suggests, rank };
}

/** An invoice's day stands in for the day of purchase only where that is not given. */
const isStandIn = (heading: string): boolean => /开票|发票|销售/.test(plainWords(heading));

/** Decides what each column is read as. Of several headings for one role the most usual is read, and is no longer sure. */
export function columnsOf(headings: readonly string[], choices: Choices): Column[] {
  const found = headings.map(columnOf);
  const chosenRoles = [...choices.values()];
  return found.map(({ rank, ...column }, at) => {
    const { role, heading } = column;
    const chosen = choices.get(at);
    if (chosen) return { heading, role: chosen, isSure: true, suggests: null };
    if (role === null || role === 'unused') return column;
    const others = found.flatMap((other, place) =>
      place !== at && other.role === role && !choices.has(place) ? { ...other, place } : [],
    );
    if (
      chosenRoles.includes(role) ||
      others.some((other) => other.rank < rank || (other.rank === rank && other.place < at))
    )
      return { heading, role: null, isSure: false, suggests: role };
    const hasRival = others.some((other) => other.isSure && isStandIn(other.heading) === isStandIn(heading));
    return { ...column, isSure: column.isSure && !hasRival };
  });
}

/** Gives the role that a user names, by its heading in a table or by its English name. */
export function roleNamed(text: string): Role | 'unused' | undefined {
  const typed = plainWords(text);
  const english = new Map<string, Role>([
    ['number', 'number'],
    ['model', 'model'],
    ['product', 'name'],
    ['producer', 'producer'],
    ['date', 'boughtOn'],
  ]);
  if (/^(?:不读取?|无关|忽略|none|unused)$/.test(typed)) return 'unused';
  return english.get(typed) ?? READ_AS[fieldOf(text)?.field ?? 'remark'];
}
