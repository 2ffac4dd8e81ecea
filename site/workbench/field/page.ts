import '../app/polyfills.ts';
import { byId } from '../../scripts/dom.ts';

// A browser that cannot even parse the engine must still say so.
import('./screens.tsx').catch(() => (byId('cannot-run', HTMLElement).hidden = false));
