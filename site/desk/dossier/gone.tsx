import type { VNode } from 'preact';
import { words } from '../../labels/desk.ts';
import { draftNames, keepDraft, takeDraft } from '../../ui/drafts.ts';
import { useLoaded } from '../../ui/hooks.ts';
import { Button, Notice } from '../../ui/parts.tsx';
import { pathTo } from '../../ui/route.ts';
import { call } from '../server.ts';

/** Follows a dossier that someone has renumbered, with its drafts. Those of one that is gone can only be dropped. */
export function Gone({ dossier }: { dossier: string }): VNode | null {
  const old = pathTo('dossier', dossier);
  const move = async (names: string[], path?: string): Promise<void> => {
    for (const name of names) {
      const draft = await takeDraft(name);
      if (path) keepDraft(name.replace(old, path), draft);
      keepDraft(name);
    }
    location.replace(path ? location.hash.replace(old, path) : pathTo('list'));
  };
  const { value: left } = useLoaded(async () => {
    const key = await call('GET renumbered', { key: dossier });
    const names = (await draftNames()).filter((name) => name.includes(`${old}/`));
    return key ? move(names, pathTo('dossier', key)) : names;
  }, []);
  return left?.length ? (
    <Notice tone="warn">
      {words.dossier.orphanDrafts} <Button act={() => move(left)}>{words.dossier.dropDrafts}</Button>
    </Notice>
  ) : null;
}
