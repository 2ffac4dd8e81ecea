// A string is held in one of several shapes, and in a loop that meets them all, V8 looks up `text.charCodeAt` again for
// every character. These spare it that. For the same reason such a loop reads `text.length` only once.
const { charCodeAt, codePointAt } = String.prototype;

export function unitAt(text: string, index: number): number {
  return charCodeAt.call(text, index);
}

export function pointAt(text: string, index: number): number {
  const unit = unitAt(text, index);
  return (unit & 0xfc00) === 0xd800 ? (codePointAt.call(text, index) ?? unit) : unit;
}
