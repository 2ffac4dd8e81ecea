import type { Text } from '../../workflows/base/messages/index.ts';
import { render } from '../../workflows/base/messages/render.ts';
import type { Label } from './label.ts';

/** It brings in the whole message catalogue, so the public pages' scripts do not import it. */
export function toLabel(text: Label | Text): Label {
  return typeof text === 'object' && 'zh' in text ? text : { zh: render(text, 'zh'), en: render(text, 'en') };
}
