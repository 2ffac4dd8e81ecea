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
import { send } from '../person.tsx';
import { editOf, Editor, type Source } from './editor.tsx';

export function OpenTable({
  source,
  dossier,
  wanted = [],
}: {
  source: Source;
  dossier?: DossierView;
  wanted?: number[];
}): VNode {
  const opened = useLoaded(() => Promise.all([source.load(), takeDraft<Draft>(source.name)]), []);
  return (
    <WhenLoaded loaded={opened}>
      {([sheet, kept]) => <Editor {...{ source, dossier, sheet, kept, wanted }} />}
    </WhenLoaded>
  );
}

function sourceOf(key: string, table: Input<'GET sheet'>['table']): Source {
  return {
    name: tableDraft(key, table),
    load: () => call('GET sheet', { key, table }),
    check: (draft) => call('POST check', { key, table, ...editOf(draft) }),
    save: (draft, more) => send('POST sheet', { key, table, ...editOf(draft), ...more }),
  };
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
          source={sourceOf(key, table as Input<'GET sheet'>['table'])}
          wanted={cell.map(Number)}
        />
      </div>
    </div>
  );
}
