import { Calendar, type Holidays } from '../../base/calendar/working-days.ts';
import { type Problem, say } from '../../base/messages/index.ts';
import { fold } from '../../base/text/fold.ts';
import { readHolidays } from './holidays.ts';
import { parentNamedIn } from './inherit.ts';
import { loadOutline } from './load.ts';
import type { Outline } from './outline.ts';

/** The text of an outline, or of a station's calendar of holidays. */
export interface OutlineSource {
  file: string;
  text: string;
  builtIn?: boolean;
  calendar?: boolean;
}

function namesOf({ info }: Outline): string[] {
  return (info.number ? [info.id, info.number] : [info.id]).map(fold);
}

/** The id and number that a file means to have, even if its front matter cannot be parsed. */
function claimedNames(text: string): string[] {
  return [...text.matchAll(/^(?:id|number)[:：](.+)$/gm)].map(([, name = '']) => fold(name.replace(/["']/g, '')));
}

/** Puts each file after those that it extends. Files that extend each other come last, and fail to load. */
function parentsFirst(sources: readonly OutlineSource[]): OutlineSource[] {
  const waiting = sources.filter((source) => {
    const parent = parentNamedIn(source.text);
    return parent && sources.some((other) => other !== source && claimedNames(other.text).includes(fold(parent.name)));
  });
  if (!waiting.length || waiting.length === sources.length) return [...sources];
  return [...sources.filter((source) => !waiting.includes(source)), ...parentsFirst(waiting)];
}

/**
 * The outlines that dossiers may name, and the calendar that their deadlines are counted on. Editions of one outline
 * stand side by side, each under its own id.
 */
export class Library {
  readonly outlines: Outline[];
  readonly calendar: Calendar;
  private readonly byName: Map<string, Outline>;

  constructor(outlines: Outline[], calendar = new Calendar()) {
    this.calendar = calendar;
    this.outlines = outlines;
    this.byName = new Map(outlines.flatMap((outline) => namesOf(outline).map((name) => [name, outline])));
  }

  find(idOrNumber: string): Outline | undefined {
    return this.byName.get(fold(idOrNumber));
  }

  /** The first edition to replace the one named, which need not be in the library itself. A draft replaces nothing. */
  replacing(...names: string[]): Outline | undefined {
    const folded = names.map(fold);
    return this.outlines
      .filter(({ info }) => !info.draft && info.replaces.some((name) => folded.includes(fold(name))))
      .sort((a, b) => ((a.info.effective ?? '') < (b.info.effective ?? '') ? -1 : 1))[0];
  }

  successor(outline: Outline): Outline | undefined {
    return this.replacing(...namesOf(outline));
  }
}

/**
 * An outline with a mistake is left out. A station's own takes the place of a built-in one with its id or number, so
 * that a later release which ships the same outline changes none of the station's verdicts. It does so even with a
 * mistake: no verdict is better than one under rules that the station has set aside.
 */
export function loadLibrary(sources: readonly OutlineSource[]): { library: Library; problems: Problem[] } {
  const loaded = new Map<Outline, OutlineSource>();
  const problems: Problem[] = [];
  const holidays: Holidays[] = [];
  const findParent = (name: string): Outline | undefined =>
    [...loaded.keys()].find((each) => namesOf(each).includes(fold(name)));
  for (const source of parentsFirst(sources)) {
    if (source.calendar) {
      const read = readHolidays(source.text, source.file);
      holidays.push(read.holidays);
      problems.push(...read.problems);
      continue;
    }
    const { outline, problems: found } = loadOutline(source.text, source.file, findParent);
    problems.push(...found);
    if (!outline) {
      const meant = claimedNames(source.text);
      for (const [other, { builtIn }] of loaded) {
        if (builtIn && namesOf(other).some((name) => meant.includes(name))) loaded.delete(other);
      }
      continue;
    }
    const twins = [...loaded].filter(([other]) => namesOf(other).some((name) => namesOf(outline).includes(name)));
    if (twins.some(([other]) => other.info.digest === outline.info.digest)) continue;
    const place = {
      file: source.file,
      line: outline.source.split('\n').findIndex((line) => line.startsWith('id:')) + 1 || 1,
    };
    const rival = twins.find(([, other]) => !other.builtIn)?.[1];
    if (rival) {
      problems.push({ severity: 'error', ...place, message: say('outline.idTwice', { other: rival.file }) });
      continue;
    }
    for (const [builtIn] of twins) {
      loaded.delete(builtIn);
      problems.push({
        severity: 'warning',
        ...place,
        message: say('outline.replacesBuiltIn', { id: builtIn.info.id }),
      });
    }
    loaded.set(outline, source);
  }
  return { library: new Library([...loaded.keys()], new Calendar(holidays)), problems };
}

let last: { key: string; loaded: ReturnType<typeof loadLibrary> } | undefined;

/** Loads the outlines again only when they differ from the last ones, since parsing them takes a good part of a second. */
export function libraryOf(sources: readonly OutlineSource[]): ReturnType<typeof loadLibrary> {
  const key = JSON.stringify(sources);
  if (last?.key !== key) last = { key, loaded: loadLibrary(sources) };
  return last.loaded;
}
