// Neither PDF library offers its reader of content streams, and only the operators' names are needed here.

/** These are PDF's operators, but for those of an inline image, whose end viewers find in different ways. */
const OPERATORS = new Set(
  `b B b* B* BDC BMC BT BX c cm CS cs d d0 d1 Do DP EMC ET EX f F f* G g gs h i j J K k l m M MP n q Q re RG rg ri
   s S SC sc SCN scn sh T* Tc Td TD Tf Tj TJ TL Tm Tr Ts Tw Tz v w W W* y ' "`.split(/\s+/),
);
/** This matches white space, a comment, a bracket, a hexadecimal string, or a name, number or operator. */
const TOKEN = /[\0\t\n\f\r ]+|%[^\r\n]*|<<|>>|[[\]]|<[\da-fA-F\s]*>|\/?[^\0\t\n\f\r ()<>[\]{}/%]+|\//y;
const NOT_AN_OPERATOR = /^(?:[\0\t\n\f\r %<>[\]/]|[+-]?(?:\d+\.?\d*|\.\d+)$|(?:true|false|null)$)/;

/** A string may hold brackets in pairs, and any character after a backslash. */
function endOfString(content: string, start: number): number {
  let [at, depth] = [start, 0];
  do {
    const character = content[at];
    depth += Number(character === '(') - Number(character === ')');
    at += character === '\\' ? 2 : 1;
  } while (depth > 0 && at < content.length);
  return at;
}

/** Lists a content stream's operators. Gives null when it holds anything that two viewers might read differently. */
export function operatorsOf(content: string): string[] | null {
  const operators: string[] = [];
  for (let at = 0; at < content.length;) {
    if (content[at] === '(') {
      at = endOfString(content, at);
      continue;
    }
    TOKEN.lastIndex = at;
    const token = TOKEN.exec(content)?.[0];
    if (!token) return null;
    if (OPERATORS.has(token)) operators.push(token);
    else if (!NOT_AN_OPERATOR.test(token)) return null;
    at += token.length;
  }
  return operators;
}

/** `Q` restores what `q` saved. With one `Q` too many, some viewers drop the clip that holds a seal in its rectangle. */
export function keepsItsClip(operators: string[] | null): boolean {
  let depth = 0;
  const isSaved = (operator: string): boolean => (depth += Number(operator === 'q') - Number(operator === 'Q')) >= 0;
  return operators?.every(isSaved) ?? false;
}
