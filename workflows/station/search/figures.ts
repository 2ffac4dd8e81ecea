/** Tells the quantities, prices and row numbers of a purchase from the figures that may name a machine. */
import { looksLikeModel, looksLikeNumber, looksLikeQuantity, looksLikeSize } from './tokens.ts';

const AMOUNT = /^\d+(?:\.\d{2,}|(?:\.\d+)?%)$/;
/** A figure that starts with 0 is the tail of a certificate's number. */
const FIGURE = /^(?:0|[1-9]\d*)(?:\.\d+)?$/;
/** Without cells, a figure is known for a price by the quantity before it. */
const PRICES = /\s[1-9]\d? ?台?((?: [\d.]+)+)(?=\s|$)/g;

/** Gives a test of whether one of a query's codes or words is a figure that says nothing of the machine. */
export function idleFigures(query: string, codes: string[], words: string[]): (text: string) => boolean {
  const cells = query.includes('\t') ? query.split('\t') : [];
  const isQuantityOrAmount = (text: string): boolean => looksLikeQuantity(text) || AMOUNT.test(text);
  const namesMachine =
    codes.some((text) => !isQuantityOrAmount(text)) ||
    words.some((text) => looksLikeSize(text) || looksLikeNumber(text));
  const hasModel = codes.some(looksLikeModel);
  const prices = hasModel ? [...query.matchAll(PRICES)].flatMap(([, run = '']) => run.trim().split(' ')) : [];
  return (text) => {
    if (isQuantityOrAmount(text)) return namesMachine || cells.includes(text);
    // In a row that has no other model, 2204 may be the model as well as the price.
    return (
      [...cells, ...prices].includes(text) &&
      FIGURE.test(text) &&
      !looksLikeNumber(text) &&
      (hasModel || !looksLikeSize(text))
    );
  };
}
