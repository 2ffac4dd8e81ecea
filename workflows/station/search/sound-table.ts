/** Makes the table from which a browser learns how a character is read. */
import iconv from 'iconv-lite';
import type { Sounds } from './format.ts';
import { readingsOf } from './pinyin.ts';

/** The 6,763 characters of GB 2312, which are those that an input method offers first. */
function commonCharacters(): string {
  const bytes: number[] = [];
  for (let row = 0xb0; row <= 0xf7; row += 1) for (let cell = 0xa1; cell <= 0xfe; cell += 1) bytes.push(row, cell);
  return iconv.decode(Buffer.from(bytes), 'gb2312');
}

/** Covers the common characters and those of `text`, but only for the syllables that `readings` use. */
export function soundTableFor(text: string, readings: Iterable<string>): Sounds {
  const used = new Set<string>();
  for (const each of readings) for (const syllable of each.split(/[ /]/)) used.add(syllable);
  const sounds: Sounds = {};
  for (const character of [...new Set(commonCharacters() + text)].filter((each) => /\p{sc=Han}/u.test(each)).sort()) {
    for (const syllable of readingsOf(character).split('/')) {
      if (used.has(syllable)) sounds[syllable] = (sounds[syllable] ?? '') + character;
    }
  }
  return sounds;
}
