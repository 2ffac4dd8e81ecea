import { Parser } from 'saxen';

export type Attributes = Partial<Record<string, string>>;

/** `text` is the element's own; `parent` and `name` have no namespace prefix. */
export type Visit = (name: string, attributes: Attributes, text: string, parent: string) => void;

/** Whether an attribute that holds a truth value is set. */
export function isOn(value: string | undefined): boolean {
  return value === '1' || value === 'true' || value === 'on';
}

function local(name: string): string {
  return name.slice(name.indexOf(':') + 1);
}

/** saxen cuts a character reference to 16 bits, which would change a rare character in a name. */
function withAstralCharacters(xml: string): string {
  return xml.replace(/&#(x[\da-f]{5}|\d{5,6});/gi, (reference, code: string) => {
    const point = Number(`0${code}`);
    return point > 0xffff ? String.fromCodePoint(point) : reference;
  });
}

interface Options {
  /** Where elements stand within text, these tell of each element as it opens and of the text between them. */
  open?(name: string, attributes: Attributes, parent: string): void;
  text?(text: string): void;
  /** Elements of this name are passed over, with all that is in them. */
  without?: string;
}

/** Visits each element as it closes, so children come before their parent. No tree is kept. */
export function walk(xml: string, visit: Visit, options: Options = {}): void {
  const open: { name: string; attributes: Attributes; text: string }[] = [];
  let passedOver = 0;
  const append = (text: string): void => {
    if (passedOver) return;
    const element = open[open.length - 1];
    if (element) element.text += text;
    options.text?.(text);
  };
  const parser = new Parser();
  parser.on('openTag', (name, read, decode) => {
    if (passedOver || local(name) === options.without) return void (passedOver += 1);
    const attributes: Attributes = {};
    for (const [key, value] of Object.entries(read())) attributes[local(key)] = decode(value);
    options.open?.(local(name), attributes, open[open.length - 1]?.name ?? '');
    open.push({ name: local(name), attributes, text: '' });
  });
  parser.on('text', (text, decode) => append(decode(text)));
  parser.on('cdata', append);
  parser.on('closeTag', () => {
    if (passedOver) return void (passedOver -= 1);
    const element = open.pop();
    if (element) visit(element.name, element.attributes, element.text, open[open.length - 1]?.name ?? '');
  });
  parser.parse(withAstralCharacters(xml));
}

/** Excel writes a character that XML cannot hold as `_x000D_`. */
export function unescaped(text: string): string {
  return text
    .replace(/_x([\da-f]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)))
    .replace(/\r\n?/g, '\n');
}
