import { create, type Font, type PathCommand } from 'fontkitten';
import { type Message, say } from '../../base/messages/index.ts';
import type { SourceFile } from '../../records/tables/index.ts';
import { needsShaping } from './scripts.ts';
import { EM, type StationGlyph } from './typeface.ts';

/** A wider glyph could keep even a shortened name off its page. */
const WIDEST = 1.5 * EM;

const round = (length: number): number => Math.round(10 * length) / 10;

/** A PDF has only cubic curves, so a quadratic one is raised to that degree. */
function pathOf(commands: PathCommand[]): string {
  let [x, y] = [0, 0];
  const lines = commands.map(({ command, args }) => {
    const [cx = 0, cy = 0, toX = 0, toY = 0] = args;
    const third = (from: number, control: number): number => (from + 2 * control) / 3;
    const points =
      command === 'quadraticCurveTo' ? [third(x, cx), third(y, cy), third(toX, cx), third(toY, cy), toX, toY] : args;
    [x = x, y = y] = args.slice(-2);
    const operator = { moveTo: 'm', lineTo: 'l', quadraticCurveTo: 'c', bezierCurveTo: 'c', closePath: 'h' }[command];
    return [...points.map(round), operator].join(' ');
  });
  return lines.join('\n');
}

/** A glyph that is damaged or blank counts as lacking, so that a name is never printed with a gap. */
function glyphIn(font: Font, codePoint: number): StationGlyph | null {
  try {
    if (!font.hasGlyphForCodePoint(codePoint)) return null;
    const glyph = font.glyphForCodePoint(codePoint);
    const { commands, cbox } = glyph.path.scale(EM / font.unitsPerEm);
    const advance = Math.round((glyph.advanceWidth * EM) / font.unitsPerEm);
    const box = [cbox.minX - 1, cbox.minY - 1, cbox.maxX + 1, cbox.maxY + 1].map(Math.round) as StationGlyph['box'];
    const isSound = commands[0]?.command === 'moveTo' && box.every((edge) => Math.abs(edge) <= 2 * EM);
    return isSound && cbox.width > 0 && advance > 0 && advance <= WIDEST
      ? { advance, box, path: pathOf(commands) }
      : null;
  } catch {
    return null;
  }
}

function mayBeEmbedded(font: Font): boolean {
  const rights = font['OS/2']?.fsType;
  if (!rights) return true;
  // Where a font states several rights, the freest holds.
  return !rights.bitmapOnly && !rights.noSubsetting && (!rights.noEmbedding || rights.viewOnly || rights.editable);
}

function fontsIn(bytes: Uint8Array): Font[] | Message {
  try {
    const opened = create(bytes as Parameters<typeof create>[0]);
    const fonts = opened.isCollection ? opened.fonts : [opened];
    // A font is read only as it is asked, so asking for any character finds a damaged map of them.
    for (const font of fonts) font.hasGlyphForCodePoint(0x20);
    if (!fonts.some((font) => font.unitsPerEm > 0 && font.numGlyphs > 0)) return say('pdf.error.fontBroken');
    return fonts.every(mayBeEmbedded) ? fonts : say('pdf.error.fontLicence');
  } catch {
    return say('pdf.error.fontBroken');
  }
}

/** These are the fonts that a station adds for characters that ours lacks. The first that has a character gives it. */
export class StationFonts {
  /** These files are not used, for the reason given. */
  readonly refused: { file: string; message: Message }[] = [];
  readonly #fonts: Font[] = [];
  readonly #glyphs = new Map<number, StationGlyph | null>();

  constructor(files: readonly SourceFile[]) {
    for (const { name, bytes } of files) {
      const fonts = fontsIn(bytes);
      if (Array.isArray(fonts)) this.#fonts.push(...fonts);
      else this.refused.push({ file: name, message: fonts });
    }
  }

  glyph(codePoint: number): StationGlyph | null {
    let glyph = this.#glyphs.get(codePoint);
    if (glyph !== undefined) return glyph;
    glyph = null;
    if (!needsShaping(String.fromCodePoint(codePoint)))
      for (const font of this.#fonts) glyph ??= glyphIn(font, codePoint);
    this.#glyphs.set(codePoint, glyph);
    return glyph;
  }
}

const opened = new WeakMap<readonly SourceFile[], StationFonts>();

/** One list of files is opened once. */
export function openStationFonts(files: readonly SourceFile[]): StationFonts {
  const fonts = opened.get(files) ?? new StationFonts(files);
  opened.set(files, fonts);
  return fonts;
}
