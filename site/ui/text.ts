import type { Text } from '../../workflows/base/messages/index.ts';
import { toLabel } from '../labels/text.ts';
import { t } from './words.ts';

/** Gives one of the engine's messages in the page's language. It brings in the whole catalogue. */
export function said(text: Text | null): string {
  return text ? t(toLabel(text)) : '';
}
