import type { VNode } from 'preact';
import type { DossierView } from '../../../workflows/apps/desk/views.ts';
import type { Draft } from '../../../workflows/entry/grid/draft.ts';
import { words } from '../../labels/desk.ts';
import { draftNames, takeDraft } from '../../ui/drafts.ts';
import { useLoaded } from '../../ui/hooks.ts';
import { Tabs, Tag, WhenLoaded } from '../../ui/parts.tsx';
import { pathTo } from '../../ui/route.ts';
import { tableDraft } from '../draft-names.ts';
import { call, type Input } from '../server.ts';
import { Editor } from './editor.tsx';

function OpenTable({
  dossier,
  table,
  wanted,
}: {
  dossier: DossierView;
  table: Input<'GET sheet'>['table'];
  wanted: number[];
}): VNode {
  const { key } = dossier;
  const opened = useLoaded(
    () => Promise.all([call('GET sheet', { key, table }), takeDraft<Draft>(tableDraft(key, table))]),
    [],
  );
  return <WhenLoaded loaded={opened}>{([sheet, kept]) => <Editor {...{ dossier, sheet, kept, wanted }} />}</WhenLoaded>;
}

export function TablesPage({
  dossier,
  route: [table = 'application', ...cell],
}: {
  dossier: DossierView;
  route: string[];
}): VNode {
  const { key, tables, problems } = dossier;
  const drafts = useLoaded(draftNames, [table]).value ?? [];
  const tabs = tables.map((each) => {
    const errors = problems.filter((problem) => problem.table === each.table && problem.severity === 'error').length;
    const name = (
      <>
        {each.title}
        {!each.present && words.editor.absent}
        {each.table !== table && drafts.includes(tableDraft(key, each.table)) && (
          <Tag tone="warn">{words.editor.draft}</Tag>
        )}
        {errors > 0 && <Tag tone="bad">{errors}</Tag>}
      </>
    );
    return [each.table, name] as const;
  });
  return (
    <div class="tables">
      <Tabs
        layout="side"
        label={words.dossier.tabs.tables}
        tabs={tabs}
        current={table}
        pathOf={(name) => pathTo('dossier', key, 'tables', name)}
      />
      <div>
        <OpenTable
          key={table}
          dossier={dossier}
          table={table as Input<'GET sheet'>['table']}
          wanted={cell.map(Number)}
        />
      </div>
    </div>
  );
}
