import { expect, test } from 'vitest';
import { languageOf } from '../../workflows/apps/cli/program.ts';
import { en } from '../../workflows/base/messages/en/index.ts';
import { type MessageKey, say } from '../../workflows/base/messages/message.ts';
import { render } from '../../workflows/base/messages/render.ts';
import { zh } from '../../workflows/base/messages/zh/index.ts';

const placeholders = (text: string) => [...new Set(text.match(/\{\w+\}/g))].sort().join();

test('both languages take the same parameters', () => {
  const keys = Object.keys(zh) as MessageKey[];
  expect(keys.filter((key) => placeholders(zh[key]) !== placeholders(en[key]))).toEqual([]);
});

test("a user's braces and dollar signs stay text", () => {
  expect(render(say('dossier.misspelt', { name: '{suggestion}', suggestion: '$&' }), 'en')).toBe(
    '"{suggestion}" is not known. Did you mean "$&"?',
  );
});

test('the flag comes before the locale', () => {
  expect(languageOf(['check'], { LANG: 'zh_CN.UTF-8' })).toBe('zh');
  expect(languageOf(['check'], { LANG: 'zh_CN.UTF-8', LC_ALL: 'C' })).toBe('en');
  expect(languageOf(['check', '--lang', 'en'], { LANG: 'zh_CN.UTF-8' })).toBe('en');
  expect(languageOf(['--lang=zh', 'check'], { LANG: 'en_GB' })).toBe('zh');
});
