import { toString } from 'mdast-util-to-string';
import { MANUAL_WORDS as words } from '../../base/messages/zh/manual.ts';
import { articleHtml } from './article.ts';
import { BASE, type Manual, type Page } from './pages.ts';
import type { Hit, Marked } from './search.ts';

export const STYLESHEET = `${BASE}style.css`;
export const SEARCH = `${BASE}search`;
export const LONGEST_QUERY = 100;
const MOST_HITS = 30;

function escaped(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

function link(href: string, html: string, isCurrent = false): string {
  return `<a href="${escaped(encodeURI(href))}"${isCurrent ? ' aria-current="page"' : ''}>${html}</a>`;
}

function list(items: readonly string[]): string {
  return items.length > 0 ? `<ul>${items.map((item) => `<li>${item}</li>`).join('')}</ul>` : '';
}

function navigation({ groups }: Manual, current?: Page): string {
  const lists = groups.map(({ title, pages }) => {
    const links = pages.map(({ label, page }) => link(page.path, escaped(label), page === current));
    return `<h2>${escaped(title)}</h2>${list(links)}`;
  });
  return `<nav id="pages" aria-label="${words.pages}">${lists.join('')}</nav>`;
}

function frame(title: string, main: string, nav: string, query = ''): string {
  return `<!doctype html>
<html lang="zh-CN">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escaped(title === words.title ? title : `${title} · ${words.title}`)}</title>
<link rel="stylesheet" href="${STYLESHEET}">
</head>
<body>
<a class="skip" href="#main">${words.skip}</a>
<header>
${link(BASE, words.title)}
<a class="to-pages" href="#pages">${words.pages}</a>
<form action="${SEARCH}" role="search">
<input type="search" name="q" value="${escaped(query)}" maxlength="${LONGEST_QUERY}" aria-label="${words.searchLabel}">
<button>${words.search}</button>
</form>
</header>
<div class="columns">${main}${nav}</div>
</body>
</html>
`;
}

/** Lists the page's headings of the second level, and of the third under them. A short page needs no such list. */
function contentsOf({ anchors }: Page): string {
  const headings = [...anchors].filter(([{ depth }]) => depth === 2 || depth === 3);
  if (headings.length < 5) return '';
  const items = headings.map(
    ([heading, anchor]) => `<li class="level-${heading.depth}">${link(`#${anchor}`, escaped(toString(heading)))}</li>`,
  );
  return `<details><summary lang="zh-CN">${words.onThisPage}</summary><ul>${items.join('')}</ul></details>`;
}

export function pageHtml(page: Page, manual: Manual): string {
  const article = articleHtml(page, manual).replace('</h1>', (end) => end + contentsOf(page));
  return frame(page.title, `<main id="main" lang="${page.lang}">${article}</main>`, navigation(manual, page));
}

function markedHtml(pieces: Marked): string {
  return pieces.map((piece, at) => (at % 2 ? `<mark>${escaped(piece)}</mark>` : escaped(piece))).join('');
}

function hitHtml({ section: { page, anchor }, heading, excerpt }: Hit): string {
  const title = link(`${page.path}#${anchor}`, markedHtml(heading));
  return `<li lang="${page.lang}"><h2>${title}</h2><small>${escaped(page.title)}</small><p>${markedHtml(excerpt)}</p></li>`;
}

export function resultsHtml(query: string, hits: readonly Hit[], manual: Manual): string {
  const title = query ? words.found(query, hits.length) : words.searchLabel;
  let note = '';
  if (hits.length === 0) note = query ? words.none : words.prompt;
  else if (hits.length > MOST_HITS) note = words.firstOnly(MOST_HITS);
  const shown = `<ol class="hits">${hits.slice(0, MOST_HITS).map(hitHtml).join('')}</ol>`;
  const main = `<main id="main"><h1>${escaped(title)}</h1>${note && `<p>${note}</p>`}${shown}</main>`;
  return frame(title, main, navigation(manual), query);
}
