import type { VNode } from 'preact';
import type { Badge, ProblemView } from '../../workflows/apps/desk/views.ts';
import { ui } from '../labels/ui.ts';
import { Bullets, Notice, Tag } from '../ui/parts.tsx';
import { pathTo } from '../ui/route.ts';
import { t } from '../ui/words.ts';

export function badge({ text, tone }: Badge): VNode {
  return (
    <Tag key={text} tone={tone}>
      {text}
    </Tag>
  );
}

export function cellPath(key: string, { table, line, column }: Pick<ProblemView, 'table' | 'line' | 'column'>): string {
  return table ? pathTo('dossier', key, 'tables', table, line, column ?? 1) : pathTo('dossier', key);
}

/** Each problem's place links to its cell, where its dossier is known. */
export function Problems({ problems, dossier }: { problems: readonly ProblemView[]; dossier?: string }): VNode {
  const item = (problem: ProblemView): VNode => {
    const key = problem.dossier ?? dossier;
    return (
      <>
        {key ? <a href={cellPath(key, problem)}>{problem.place}</a> : problem.place}：{problem.message}
      </>
    );
  };
  return (
    <>
      {(['error', 'warning'] as const).map((severity) => {
        const items = problems.filter((problem) => problem.severity === severity).map(item);
        return (
          items.length > 0 && (
            <Notice key={severity} tone={severity === 'error' ? 'bad' : 'warn'}>
              <b>{t(ui[severity])}</b>
              <Bullets items={items} />
            </Notice>
          )
        );
      })}
    </>
  );
}
