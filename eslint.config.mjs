import js from '@eslint/js';
import astro from 'eslint-plugin-astro';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

export default defineConfig(
  globalIgnores(['dist/', 'public/', '.astro/', '.nongjian/', '.mutation/', 'test-results/']),
  js.configs.recommended,
  typescript.configs.strict,
  astro.configs.recommended,
  {
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    rules: { eqeqeq: 'error', 'no-eval': 'error', 'no-new-func': 'error' },
  },
  {
    files: ['workflows/**/*.ts', 'site/**/*.{ts,tsx}'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  {
    // These also run in a browser.
    files: [
      'workflows/{base/{text,quantities,calendar,messages},records/{outline,tables,dossier},judge,entry/field}/**/*.ts',
    ],
    rules: { 'no-restricted-imports': ['error', { patterns: ['node:*'] }] },
  },
  {
    // The judge is told the day. It reads no clock, so the same records always give the same appraisal.
    files: ['workflows/judge/**/*.ts'],
    rules: {
      'no-restricted-globals': ['error', 'Date', 'performance', 'process', 'fetch'],
      'no-restricted-imports': [
        'error',
        { patterns: [{ group: ['node:*'] }, { group: ['**/day.ts'], importNames: ['today'] }] },
      ],
    },
  },
  {
    files: ['workflows/**/*.ts'],
    rules: {
      'no-restricted-syntax': [
        'error',
        { selector: 'Identifier[name="cpSync"]', message: 'On Windows it crashes on a Chinese path. Use `cp`.' },
      ],
    },
  },
  { files: ['test/**'], rules: { '@typescript-eslint/no-non-null-assertion': 'off' } },
);
