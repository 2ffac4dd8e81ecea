import { expect, test } from 'vitest';
import { preloadLinks, preloadsOf } from '../../workflows/publish/build/renderer/preloads.ts';

const preloads = preloadsOf(
  Object.entries({
    'page.js': 'import{a}from"./views.js";import"./effect.js";import("./engine.js")',
    'other.js': 'import{b}from"./label.js"',
    'views.js': 'import{b}from"./label.js"',
    'label.js': 'import{a}from"./views.js"',
    'effect.js': '',
    'engine.js': 'import"./font.js"',
  }).map(([name, content]) => ({ path: `assets/${name}`, content })),
);
const linked = (...assets) => [...preloadLinks(assets, preloads, '../').matchAll(/href="(.*?)"/g)].map(([, to]) => to);

test('a page preloads each script that its own import at any depth, and none that they import on demand', () => {
  expect(linked('assets/page.js', 'assets/page.css', 'assets/other.js')).toEqual([
    '../assets/views.js',
    '../assets/effect.js',
    '../assets/label.js',
  ]);
});

test('a page whose scripts import nothing preloads nothing', () => {
  expect(linked('assets/effect.js')).toEqual([]);
});
