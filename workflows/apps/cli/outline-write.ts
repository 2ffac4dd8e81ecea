import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { type Command, Option } from 'commander';
import { isFolder, makeParent, readUpTo, reasonOf } from '../../base/disk/index.ts';
import { type Lang, Refusal, say } from '../../base/messages/index.ts';
import { render } from '../../base/messages/render.ts';
import { PACKAGE_ROOT } from '../../base/package.ts';
import { printable } from '../../base/text/printable.ts';
import { countGaps } from '../../records/outline/gaps.ts';
import type { Kind } from '../../records/outline/outline.ts';
import { starterFor } from '../../records/outline/starter.ts';
import { decodings } from '../../records/tables/csv/decode.ts';
import { LIMITS } from '../../records/tables/index.ts';
import type { Translate } from './options.ts';

/** An issued outline with its drawings stays well below this. */
const MOST_BYTES = 50 * 1024 * 1024;

export function starterTemplate(lang: Lang): string {
  return readFileSync(path.join(PACKAGE_ROOT, 'workflows', 'records', 'outline', 'starters', `${lang}.md`), 'utf8');
}

/** Prints the text, or writes it to a file that does not exist yet. */
function deliver(text: string, file: string | undefined): void {
  if (!file) return void process.stdout.write(text.split('\n').map(printable).join('\n'));
  if (existsSync(file)) throw new Refusal(say('outlines.taken', { file }));
  try {
    makeParent(file);
    writeFileSync(file, text, { flag: 'wx' });
  } catch (error) {
    throw new Refusal(say('forms.cannotWrite', { dir: file, code: reasonOf(error) }));
  }
}

/** Plain text is given in the encoding that shows it to be an outline, or else as UTF-8. */
function plainText(bytes: Uint8Array): string | undefined {
  const texts = [...decodings(bytes)].map(({ text }) => text);
  const isUtf16 = (bytes[0] ?? 0) + (bytes[1] ?? 0) === 0xff + 0xfe;
  return texts.find((text) => text.includes('鉴定')) ?? (isUtf16 ? '' : texts[0]);
}

async function issuedText(file: string): Promise<{ text: string; fromWord: boolean }> {
  if (!existsSync(file) || isFolder(file)) throw new Refusal(say('register.noSuchFile', { name: file }));
  const bytes = readUpTo(file, MOST_BYTES);
  const signature = String.fromCharCode(...bytes.subarray(0, 4));
  const fromWord = signature === 'PK\x03\x04';
  let text: string | null | undefined;
  if (fromWord) text = await (await import('../../records/outline/draft/word.ts')).textOfWord(bytes);
  else if (signature !== '%PDF' && signature !== '{\\rt' && bytes.length <= LIMITS.fileBytes) text = plainText(bytes);
  if (typeof text !== 'string' || text.includes('\0')) throw new Refusal(say('outlines.draft.unreadable', { file }), 1);
  if (!/鉴\s*定/.test(text) || !/大\s*纲/.test(text)) throw new Refusal(say('outlines.draft.noOutline', { file }), 1);
  if (text.length > LIMITS.outlineCharacters)
    throw new Refusal(say('outlines.draft.tooLong', { file, most: LIMITS.outlineCharacters }), 1);
  return { text, fromWord };
}

async function draft(file: string, out: string | undefined, lang: Lang): Promise<void> {
  const { draftOutline } = await import('../../records/outline/draft/draft.ts');
  const { text, fromWord } = await issuedText(file);
  const drafted = draftOutline(text, lang);
  if (!drafted)
    throw new Refusal(say(fromWord ? 'outlines.draft.noClauses' : 'outlines.draft.unnumbered', { file }), 1);
  deliver(drafted, out);
  console.error(render(say('outlines.draft.done', { count: countGaps(drafted) }), lang));
}

/** The two commands that start an outline file. */
export function defineWriting(command: Command, lang: Lang, t: Translate): void {
  command
    .command('new')
    .description(t(say('outlines.new')))
    .argument('[file]', t(say('outlines.new.file')))
    .addOption(new Option('--kind <kind>', t(say('outlines.new.kind'))).choices(['专项', '推广']).default('专项'))
    .action((file: string | undefined, { kind }: { kind: Kind }) => {
      deliver(starterFor(kind, starterTemplate(lang)), file);
      if (file) console.log(printable(t(say('outlines.new.done', { file }))));
    });
  command
    .command('draft')
    .description(t(say('outlines.draft.about')))
    .argument('<file>', t(say('outlines.draft.file')))
    .option('--out <file>', t(say('outlines.draft.out')))
    .action((file: string, { out }: { out?: string }) => draft(file, out, lang));
}
