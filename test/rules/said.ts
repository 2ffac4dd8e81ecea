import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { expect } from 'vitest';
import { render } from '../../workflows/base/messages/render.ts';
import { zh } from '../../workflows/base/messages/zh/index.ts';
import type { Appraisal, Finding } from '../../workflows/judge/results/index.ts';

/** Lists what is wrong with the messages in a value: a key that no catalogue has, or a placeholder with nothing for it. */
function faultsIn(value: unknown, faults: string[] = []): string[] {
  if (typeof value !== 'object' || value === null) return faults;
  if (Array.isArray(value) && value.includes(undefined)) faults.push('a list has a hole');
  if ('key' in value) {
    const { key, params = {} } = value as { key: string; params?: object };
    const names = zh[key]?.match(/(?<=\{)\w+(?=\})/g) ?? [];
    if (!(key in zh) || names.some((name) => (params[name] ?? null) === null)) faults.push(JSON.stringify(value));
  }
  for (const part of Object.values('key' in value && 'params' in value ? value.params! : value)) faultsIn(part, faults);
  return faults;
}

/** Whatever the records, every message can be put into words, and every finding that does not pass says why. */
export function expectWellFormed(appraisal: Appraisal): void {
  const findings = [...appraisal.stages, ...appraisal.covered].flatMap((each) => each.findings);
  const silent = findings.filter(
    ({ outcome, notes }) => outcome !== 'pass' && outcome !== 'not-applicable' && !notes.length,
  );
  const misplaced = findings.filter(({ cells }) => cells.some(({ line }) => !line));
  expect([...faultsIn(appraisal), ...silent, ...misplaced]).toEqual([]);
}

/** Writes a finding on one line. Its cells are given as their lines, each table once. */
export function lineOf({ outcome, kind, clause, item, requirement, observed, notes, cells, ...rest }: Finding): string {
  const { source, tolerated, interpretations, figure } = rest;
  const places = [...Map.groupBy(cells, ({ table }) => table)].map(
    ([table, own]) => `${table} ${[...new Set(own.map(({ line }) => line))]}`,
  );
  const extras = [
    source && `from ${source.number}`,
    tolerated && 'tolerated',
    interpretations.length > 0 && `interpretations ${interpretations}`,
    typeof figure?.margin === 'number' && `${figure.min ?? ''}<${figure.shown}<${figure.max ?? ''}`,
  ];
  // A safety clause's sentence is the outline's own, and long.
  const asked = kind === 'clause' ? '' : requirement;
  const words = [
    `${outcome} ${kind} ${render(clause, 'en')}`,
    item,
    asked,
    observed ?? '',
    notes,
    places.join('; '),
    ...extras,
  ];
  return words.flatMap((part) => (part && render(part, 'en')) || []).join(' | ');
}

const files = new Map<string, Map<string, string>>();

/**
 * Holds a text to its section of `said/<name>.txt`. These files show what users are told. `UPDATE_SAID=1` writes them, with
 * one worker; read each change to them as closely as the code.
 */
export function expectSaid(name: string, title: string, lines: string[]): void {
  const file = new URL(`said/${name}.txt`, import.meta.url);
  if (!files.has(name)) {
    const sections = existsSync(file) ? readFileSync(file, 'utf8').split(/^# /m).slice(1) : [];
    files.set(name, new Map(sections.map((text) => [text.split('\n')[0]!, text.slice(text.indexOf('\n')).trim()])));
  }
  const sections = files.get(name)!;
  if (process.env.UPDATE_SAID) {
    sections.set(title, lines.join('\n'));
    const sorted = [...sections.keys()].sort().map((each) => `# ${each}\n${sections.get(each)}`.trim());
    writeFileSync(file, `${sorted.join('\n\n')}\n`);
  }
  expect(lines.join('\n')).toBe(sections.get(title));
}
