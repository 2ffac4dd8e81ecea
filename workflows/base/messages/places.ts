import { groupBy } from '../text/group.ts';
import { say, type Text } from './message.ts';
import type { Place } from './problem.ts';

/** Names each file once, with its lines in order. */
export function showPlaces(places: readonly Place[]): Text[] {
  const byFile = groupBy(places, ({ file, sheet }) => (sheet ? `${file} [${sheet}]` : file));
  return [...byFile].map(([file, own]) => {
    const lines = [...new Set(own.map(({ line }) => line))].sort((a, b) => a - b);
    return say('row.lines', { file, lines: lines.map(String) });
  });
}
