import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { DossierView, PhotographView } from '../../../workflows/apps/desk/views.ts';
import { words } from '../../labels/desk.ts';
import { useLoaded } from '../../ui/hooks.ts';
import { FileButton, WhenLoaded } from '../../ui/parts.tsx';
import { toast } from '../../ui/toast.ts';
import { send } from '../person.tsx';
import { call } from '../server.ts';
import { base64Of } from '../../ui/files.ts';

function Picture({ dossier, path, title }: { dossier: string; path: string; title: string }): VNode {
  const loaded = useLoaded(
    async () => URL.createObjectURL(await call('GET photograph', { key: dossier, path })),
    [path],
  );
  useEffect(() => () => URL.revokeObjectURL(loaded.value ?? ''), [loaded.value]);
  return <WhenLoaded loaded={loaded}>{(src) => <img src={src} alt={title} />}</WhenLoaded>;
}

export function PhotographsPage({
  dossier: { key, version, photographs },
  isStale,
}: {
  dossier: DossierView;
  isStale: boolean;
}): VNode {
  const [sending, setSending] = useState('');
  const card = ({ material, model, path }: PhotographView): VNode => {
    const title = `${model} ${material}`.trim();
    const add = async ([file]: [File, ...File[]]): Promise<void> => {
      setSending(title);
      try {
        if (await send('POST photograph', { key, version, material, model, bytes: await base64Of(file) }))
          toast(words.saved);
      } finally {
        setSending('');
      }
    };
    return (
      <figure key={title} aria-label={title}>
        <div class="frame">
          {sending === title ? (
            words.photographs.working
          ) : path ? (
            <Picture dossier={key} {...{ path, title }} />
          ) : (
            words.photographs.missing
          )}
        </div>
        <figcaption>
          <b>{title}</b>
          <FileButton take={add} accept="image/*,.heic,.heif" disabled={isStale || sending !== ''}>
            {path ? words.photographs.replace : words.photographs.add}
          </FileButton>
        </figcaption>
      </figure>
    );
  };
  return (
    <>
      <p>{photographs.length > 0 ? words.photographs.intro : words.photographs.none}</p>
      <div class="photographs">{photographs.map(card)}</div>
    </>
  );
}
