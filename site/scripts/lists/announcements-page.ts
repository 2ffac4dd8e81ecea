import { listPages } from '../../labels/lists.ts';
import { byId, fill, h, markStarted } from '../dom.ts';
import { tell, tellFailure } from './parts.ts';

const [from, to] = [byId('from', HTMLInputElement), byId('to', HTMLInputElement)];

/** The span goes into the address, so that an announcement can be cited. */
async function show(): Promise<void> {
  fill(byId('results', HTMLElement));
  tell(h('p', {}, listPages.loading), h('progress'));
  const span = await (await import('./announcements.ts')).showAnnouncement(from.value, to.value);
  if (!span) return;
  [from.value, to.value] = span;
  history.replaceState(null, '', `?from=${span[0]}&to=${span[1]}`);
}

const asked = new URLSearchParams(location.search);
[from.value, to.value] = [asked.get('from') ?? '', asked.get('to') ?? ''];
byId('span', HTMLFormElement).addEventListener('submit', (event) => {
  event.preventDefault();
  show().catch(tellFailure);
});
show().catch(tellFailure);
markStarted();
