import type { Section } from './section.ts';

const DIGIT = /[0#?]/;
const MOST_DECIMALS = 20;
const LARGEST_DENOMINATOR = 999;

/** Question marks in a denominator allow any up to that many digits, and the nearest fraction is shown. */
function fraction(value: number, denominator: string, mixed: boolean): string {
  const whole = mixed ? Math.floor(value) : 0;
  const rest = value - whole;
  const miss = (below: number): number => Math.abs(rest - Math.round(rest * below) / below);
  const most = Number(denominator) ? 0 : Math.min(10 ** denominator.length - 1, LARGEST_DENOMINATOR);
  let below = Number(denominator) || 1;
  for (let other = 2; other <= most; other += 1) if (miss(other) < miss(below)) below = other;
  const above = Math.round(rest * below);
  return mixed && above % below === 0 ? String(whole + above / below) : `${whole || ''} ${above}/${below}`.trim();
}

/** Puts a number's digits into their places, outwards from the point. The first place takes any that are left over. */
function placeDigits(value: number, { shape, pieces }: Section): string[] {
  const places = [...shape].flatMap((kind, index) => (DIGIT.test(kind) ? index : []));
  const point = shape.includes('.') ? shape.indexOf('.') : shape.length;
  const [left, right] = [places.filter((index) => index < point), places.filter((index) => index > point)];
  const options = { maximumFractionDigits: Math.min(right.length, MOST_DECIMALS), useGrouping: false };
  const [whole = '', decimals = ''] = value.toLocaleString('en', options).replace(/^0/, '').split('.');
  const shown = [...pieces];
  const put = (index: number, digits = ''): void => void (shown[index] = digits || (shape[index] === '0' ? '0' : ''));
  left.forEach((index, at) => {
    const end = Math.max(0, whole.length - (left.length - 1 - at));
    put(index, whole.slice(at === 0 ? 0 : Math.max(0, end - 1), end));
  });
  right.forEach((index, at) => put(index, decimals[at]));
  if (!left.length && right.length) shown[point] = `${whole}.`;
  return shown;
}

/** What a section shows of a number that is not negative, without the marks that group its digits. */
export function shownNumber(number: number, section: Section): string {
  const { shape, pieces, divisor } = section;
  const value = Number(((number * 100 ** (shape.split('%').length - 1)) / divisor).toPrecision(15));
  if (shape.includes('@')) return shownText(String(value), section);
  const [index, span] = [shape.search(DIGIT), /[0#?].*[EF]/.exec(shape)?.[0]];
  if (!span) return placeDigits(value, section).join('').trim();
  const end = index + span.length;
  const figure = span.endsWith('F')
    ? fraction(value, pieces[end - 1] ?? '', span.includes('L'))
    : value.toExponential().toUpperCase();
  return [...pieces.slice(0, index), figure, ...pieces.slice(end)].join('').trim();
}

export function shownText(text: string, { shape, pieces }: Section): string {
  return pieces
    .map((piece, index) => (shape[index] === '@' ? text : piece))
    .join('')
    .trim();
}
