/**
 * Text is set from left to right, one glyph for each character. That is right for these scripts, for Korean syllables,
 * for the planes of rare ideographs, and for the private codes that registries give to rare characters in names.
 */
const SET_PLAINLY =
  /[\p{scx=Han}\p{sc=Latin}\p{sc=Greek}\p{sc=Cyrillic}\p{scx=Hira}\p{scx=Kana}\p{scx=Bopo}\p{sc=Yi}\p{scx=Common}\uac00-\ud7a3\u{20000}-\u{3fffd}\p{Co}]/u;
/** These join the character before them, or one another. */
const JOINING = /[\p{M}\p{Emoji_Modifier}\p{Regional_Indicator}]/u;

/** Says whether a character would be printed wrongly without shaping, as Uyghur, Mongolian and Tibetan would. */
export function needsShaping(character: string): boolean {
  return JOINING.test(character) || !SET_PLAINLY.test(character);
}
