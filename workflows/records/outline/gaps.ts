import { type Message, say } from '../../base/messages/index.ts';

const GAP = /【待补：([^】]*)】?/g;

/** Marks something that a person has still to settle. The mark is the same in every language. */
export function gap(what: string): string {
  return `【待补：${what.replace(/[【】]/g, '')}】`;
}

export function countGaps(source: string): number {
  return source.match(GAP)?.length ?? 0;
}

export function reportGaps(source: string, report: (line: number, message: Message) => void): void {
  if (!source.includes('【待补：')) return;
  source.split('\n').forEach((line, index) => {
    for (const [, what = ''] of line.matchAll(GAP)) report(index + 1, say('outline.gap', { what }));
  });
}
