import type { VNode } from 'preact';
import type { Reading } from '../../../workflows/records/outline/outline.ts';
import { field } from '../../labels/field.ts';
import { Button } from '../../ui/parts.tsx';
import { t } from '../../ui/words.ts';

interface Props {
  reading: Reading;
  text: string;
  setText: (text: string) => void;
  record: (text: string) => unknown;
}

/** What stands between the figures of one value. A plain number has none, and its key says "not applicable". */
const SEPARATORS: Partial<Record<Reading['type'], string>> = { 范围: '～', 尺寸: '×' };

/** The phone's own number pads lack a minus sign or a point, and cover the readings. Words are typed as usual. */
export function Keypad({ reading: { type, choices }, text, setText, record }: Props): VNode {
  const keys = (texts: string): VNode[] =>
    [...texts].map((key) => <Button act={() => setText(text + key)}>{key}</Button>);
  const erase = (
    <button type="button" class="secondary" aria-label={t(field.backspace)} onClick={() => setText(text.slice(0, -1))}>
      ←
    </button>
  );
  // The field keeps the focus, so that a keyboard's Enter records the reading and does not press the last key again.
  return (
    <div class={type === '文字' ? 'words' : 'keys'} onMouseDown={(event) => event.preventDefault()}>
      {type === '文字'
        ? choices.map((word) => <Button act={() => record(word)}>{word}</Button>)
        : [keys('789'), erase, keys(`456-123${SEPARATORS[type] ?? '/'}0.`)]}
      <Button kind="primary" act={() => record(text)}>
        {t(field.record)}
      </Button>
    </div>
  );
}
