import { byId, fill } from '../../scripts/dom.ts';
import { keepOffline } from '../app/offline.ts';
import { loadSetup } from '../engine.ts';
import { homeView } from './home-view.ts';
import { OpenTest, settled } from './open-test.ts';
import { alarm } from './parts.ts';
import { listStored } from './store.ts';
import { testView } from './test-view.ts';

const screen = byId('screen', HTMLElement);
let test: OpenTest | null = null;
let shownTab = '';
let latest = 0;

/** Shows the screen that the address names, so that Back and a reload both do as expected. */
async function show(): Promise<void> {
  const turn = (latest += 1);
  const [id = '', tab = 'readings', part = ''] = location.hash.slice(1).split('/').map(decodeURIComponent);
  const { library } = await loadSetup();
  await (test?.refresh() ?? settled());
  const opened = !/^\d+$/.test(id)
    ? null
    : test?.stored.id === Number(id)
      ? test
      : await OpenTest.open(Number(id), library);
  const stored = opened ? [] : await listStored();
  if (turn !== latest) return;
  test = opened;
  document.body.classList.toggle('testing', test !== null);
  if (test) {
    const view = testView(test, tab, part);
    test.onChange = view.update;
    fill(screen, view.element);
    view.shown();
  } else fill(screen, homeView(stored, library));
  if (shownTab !== `${id}/${tab}`) window.scrollTo(0, 0);
  shownTab = `${id}/${tab}`;
}

window.addEventListener('hashchange', () => show().catch(alarm));
document.addEventListener('visibilitychange', () => document.hidden || test?.refresh());
show().catch(alarm);
void keepOffline(byId('offline', HTMLElement), settled);
