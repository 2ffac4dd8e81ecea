import type { Nodes } from 'mdast';
import { toString } from 'mdast-util-to-string';
import type { Page } from './pages.ts';

/** A heading of a page, with all that follows it up to the next one. */
export interface Section {
  page: Page;
  heading: string;
  anchor: string;
  text: string;
}

/** A text in pieces. Those at odd places are what was looked for. */
export type Marked = string[];

export interface Hit {
  section: Section;
  heading: Marked;
  excerpt: Marked;
}

const MOST_WORDS = 8;
const EXCERPT_LENGTH = 140;
/** An excerpt starts this many characters before a word that was found. */
const LEAD = 30;

/** Folds width and case. Each character keeps its place, so that a match can be marked in the text as it was written. */
function folded(text: string): string {
  return text.replace(/[^]/gu, (character) => {
    const plain = character.normalize('NFKC').toLowerCase();
    return plain.length === character.length ? plain : character;
  });
}

function textOf(node: Nodes): string {
  if (node.type === 'html') return '';
  if (node.type === 'tableRow') return node.children.map(textOf).filter(Boolean).join(' · ');
  if (node.type === 'table' || node.type === 'list' || node.type === 'listItem')
    return node.children.map(textOf).join(' ');
  // The rules of a table in an example say nothing.
  return node.type === 'code' ? node.value.replace(/\||-{3,}/g, ' ') : toString(node);
}

export function sectionsOf(page: Page): Section[] {
  const sections: Section[] = [];
  for (const node of page.tree.children) {
    const last = sections.at(-1);
    if (node.type === 'heading')
      sections.push({ page, heading: toString(node), anchor: page.anchors.get(node) ?? '', text: '' });
    else if (last) last.text = `${last.text} ${textOf(node)}`.replace(/\s+/g, ' ').trim();
  }
  return sections;
}

function placesOf(word: string, text: string): number[] {
  const places: number[] = [];
  for (let at = text.indexOf(word); at >= 0; at = text.indexOf(word, at + word.length)) places.push(at);
  return places;
}

function marked(text: string, words: readonly string[]): Marked {
  const plain = folded(text);
  const isFound = new Array<boolean>(text.length).fill(false);
  for (const word of words) for (const at of placesOf(word, plain)) isFound.fill(true, at, at + word.length);
  const pieces = [''];
  isFound.forEach((found, at) => {
    if (found !== (pieces.length % 2 === 0)) pieces.push('');
    pieces[pieces.length - 1] += text.charAt(at);
  });
  return pieces;
}

/** Cuts out the first stretch of the text that holds the most of the words. */
function excerptOf(text: string, words: readonly string[]): string {
  const plain = folded(text);
  const held = (start: number): number =>
    words.filter((word) => plain.slice(start, start + EXCERPT_LENGTH).includes(word)).length;
  const starts = words.flatMap((word) => placesOf(word, plain)).map((at) => Math.max(0, at - LEAD));
  const [start = 0] = starts.sort((a, b) => held(b) - held(a) || a - b);
  const end = start + EXCERPT_LENGTH;
  return (start > 0 ? '…' : '') + text.slice(start, end).toWellFormed() + (end < text.length ? '…' : '');
}

/** A word counts most in the heading, and a little more for each time that the text has it. It is 0 when a word is missing. */
function scoreOf({ page, heading, text }: Section, words: readonly string[]): number {
  const [inTitle, inHeading, inText] = [folded(page.title), folded(heading), folded(text)];
  const own = words.map((word) => (inHeading.includes(word) ? 10 : 0) + Math.min(5, placesOf(word, inText).length));
  // The page's title may supply a word, but cannot make a hit of every section under it.
  const hasAll = words.every((word, at) => own[at] || inTitle.includes(word));
  return hasAll ? own.reduce((sum, score) => sum + score, 0) : 0;
}

/** Finds the sections that hold every word of the query, anywhere in a longer word too. The best come first. */
export function search(sections: readonly Section[], query: string): Hit[] {
  const words = [...new Set(folded(query).split(/\s+/).filter(Boolean))].slice(0, MOST_WORDS);
  return sections
    .map((section) => ({ section, score: scoreOf(section, words) }))
    .filter(({ score }) => score > 0)
    .sort((a, b) => b.score - a.score)
    .map(({ section }) => ({
      section,
      heading: marked(section.heading, words),
      excerpt: marked(excerptOf(section.text, words), words),
    }));
}
