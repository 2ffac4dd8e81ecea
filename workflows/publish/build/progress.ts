import type { Lang, Message } from '../../base/messages/index.ts';
import { render } from '../../base/messages/render.ts';

const EVERY_MS = { terminal: 100, log: 5000 };
const REWRITE_LAST_LINE = '\x1b[1A\x1b[2K';

/** One line a step. A terminal has a step's count rewritten in place; a log gets it every few seconds, and at its end. */
export function progressPrinter(stream: NodeJS.WriteStream, lang: Lang): (step: Message) => void {
  let last = { key: '', line: '', time: 0 };
  return (step) => {
    const line = render(step, lang);
    const sameStep = step.key === last.key;
    const ended = step.params?.finished === step.params?.total;
    if (line === last.line) return;
    if (sameStep && !ended && performance.now() - last.time < EVERY_MS[stream.isTTY ? 'terminal' : 'log']) return;
    stream.write(`${sameStep && stream.isTTY ? REWRITE_LAST_LINE : ''}${line}\n`);
    last = { key: step.key, line, time: performance.now() };
  };
}
