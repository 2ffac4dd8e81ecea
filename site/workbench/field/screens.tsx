import type { VNode } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import type { Library } from '../../../workflows/records/outline/library.ts';
import { field } from '../../labels/field.ts';
import { byId } from '../../scripts/dom.ts';
import { useLoaded } from '../../ui/hooks.ts';
import { Notice, WhenLoaded } from '../../ui/parts.tsx';
import { useRoute } from '../../ui/route.ts';
import { mount, t } from '../../ui/words.ts';
import { Offline } from '../app/offline.tsx';
import { loadSetup } from '../engine.ts';
import { Home } from './home.tsx';
import { openTest, settled } from './open-test.ts';
import { TestScreen } from './test.tsx';

/** WeChat's own browser saves no download, and clears what pages have stored. */
const IS_IN_WECHAT = /MicroMessenger/i.test(navigator.userAgent);

function Screen({
  library,
  route: [id = '', tab = 'readings', part = ''],
}: {
  library: Library;
  route: string[];
}): VNode {
  const opened = useLoaded(async () => (/^\d+$/.test(id) ? openTest(Number(id), library) : null), []);
  useLayoutEffect(() => void document.body.classList.toggle('testing', Boolean(opened.value)), [opened.value]);
  useLayoutEffect(() => scrollTo(0, 0), [tab]);
  return (
    <WhenLoaded loaded={opened}>
      {(actor) => (actor ? <TestScreen {...{ actor, tab, part }} /> : <Home library={library} />)}
    </WhenLoaded>
  );
}

function FieldPage(): VNode {
  const [route, setup] = [useRoute(), useLoaded(loadSetup, [])];
  return (
    <>
      <div id="offline" role="status">
        {IS_IN_WECHAT ? <Notice tone="bad">{t(field.inWeChat)}</Notice> : <Offline settled={settled} />}
      </div>
      <WhenLoaded loaded={setup}>{({ library }) => <Screen key={route[0]} {...{ library, route }} />}</WhenLoaded>
    </>
  );
}

mount(byId('screen', HTMLElement), () => <FieldPage />);
