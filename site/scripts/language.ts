import type { Label } from '../labels/label.ts';

const STORED = 'nongjian-language';
const ATTRIBUTES = ['text', 'placeholder', 'aria-label'];

export function language(): keyof Label {
  return document.documentElement.lang === 'en' ? 'en' : 'zh';
}

/** Styles cannot switch an attribute, a title or an option, so these carry their English in `data-en-…`. */
function translateAttributes(): void {
  for (const name of ATTRIBUTES) {
    for (const element of document.querySelectorAll(`[data-en-${name}]`)) {
      const shown = name === 'text' ? element.textContent : element.getAttribute(name);
      if (!element.hasAttribute(`data-zh-${name}`)) element.setAttribute(`data-zh-${name}`, shown ?? '');
      const words = element.getAttribute(`data-${language()}-${name}`) ?? '';
      if (name === 'text') element.textContent = words;
      else element.setAttribute(name, words);
    }
  }
}

function choose(lang: keyof Label): void {
  document.documentElement.lang = lang === 'en' ? 'en' : 'zh-CN';
  translateAttributes();
  try {
    localStorage.setItem(STORED, lang);
  } catch {
    // Where storage is blocked the choice lasts for this page.
  }
}

export function startLanguageSwitch(): void {
  const asked = new URLSearchParams(location.search).get('lang');
  if (asked === 'en' || asked === 'zh') choose(asked);
  else if (language() === 'en') translateAttributes();
  document.getElementById('language')?.addEventListener('click', () => choose(language() === 'en' ? 'zh' : 'en'));
}
