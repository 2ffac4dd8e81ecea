import type { Kind } from './outline.ts';

/** A starter file has the chapters of both kinds of appraisal. This keeps those of one. */
export function starterFor(kind: Kind, template: string): string {
  const foreign = kind === '专项' ? '## 可靠性评价' : '## 创新性评价';
  const kept = template
    .split(/^(?=## )/m)
    .filter((chapter) => !chapter.startsWith(foreign))
    .join('');
  return kind === '专项' ? kept : kept.replace('kind: 专项', 'kind: 推广').replace('## 性能试验', '## 适用性评价');
}
