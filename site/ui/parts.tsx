import type { ComponentChildren, VNode } from 'preact';
import { useRef, useState } from 'preact/hooks';
import type { Label } from '../labels/label.ts';
import { ui } from '../labels/ui.ts';
import { attempt } from './dialog.tsx';
import type { Loaded } from './hooks.ts';
import { t } from './words.ts';

/** A state is given in words, and its colour only repeats them. */
export type Tone = 'good' | 'bad' | 'warn' | 'plain';

interface Parent {
  children?: ComponentChildren;
}

export const NOTICES = { good: 'success', bad: 'error', warn: 'warning', plain: '' };
const TAGS = { good: 'pass', bad: 'fail', warn: 'warning', plain: '' };
const LONG_LIST = 12;

export function Tag({ tone = 'plain', children }: Parent & { tone?: Tone }): VNode {
  return <span class={`tag ${TAGS[tone]}`}>{children}</span>;
}

export function Notice({ tone = 'plain', children }: Parent & { tone?: Tone }): VNode {
  return <div class={`notice ${NOTICES[tone]}`}>{children}</div>;
}

export function Failure({ words }: { words: Label | null }): VNode | null {
  return (
    words && (
      <div class="notice error" role="alert">
        {t(words)}
      </div>
    )
  );
}

/** Draws what has been loaded, or says that it is loading or why it could not be. */
export function WhenLoaded<Value>({
  loaded,
  children,
}: {
  loaded: Loaded<Value>;
  children: (value: Value) => ComponentChildren;
}): VNode {
  const { value, failure } = loaded;
  return (
    <>
      <Failure words={failure} />
      {value !== undefined ? children(value) : !failure && <p class="muted">{t(ui.loading)}</p>}
    </>
  );
}

interface ButtonProps extends Parent {
  /** Its failure is shown to the person. */
  act: () => unknown;
  kind?: 'primary' | 'secondary' | 'danger' | 'quiet';
  id?: string;
  disabled?: boolean;
}

export function Button({ act, kind = 'secondary', children, ...others }: ButtonProps): VNode {
  return (
    <button type="button" class={kind} onClick={() => attempt(act)} {...others}>
      {children}
    </button>
  );
}

interface FileButtonProps extends Omit<ButtonProps, 'act'> {
  take: (files: [File, ...File[]]) => unknown;
  accept?: string;
  multiple?: boolean;
  isFolder?: boolean;
}

/** `id` is that of the hidden file input. */
export function FileButton({ take, accept, multiple, isFolder, id, ...button }: FileButtonProps): VNode {
  const input = useRef<HTMLInputElement>(null);
  const onChange = ({ currentTarget }: { currentTarget: HTMLInputElement }): void => {
    const [first, ...others] = currentTarget.files ?? [];
    // Otherwise choosing the same file again, once it is mended, would not be a change.
    currentTarget.value = '';
    if (first) void attempt(() => take([first, ...others]));
  };
  return (
    <>
      <Button act={() => input.current?.click()} {...button} />
      <input
        type="file"
        hidden
        ref={input}
        {...{ id, accept, multiple, onChange }}
        {...(isFolder && { webkitdirectory: true })}
      />
    </>
  );
}

export function Bullets({ items }: { items: readonly ComponentChildren[] }): VNode {
  // A long list scrolls, and the keyboard has to reach it.
  return (
    <ul {...(items.length > LONG_LIST && { class: 'long', tabIndex: 0 })}>
      {items.map((item, at) => (
        <li key={at}>{item}</li>
      ))}
    </ul>
  );
}

/** Shows the first of many items, and more on request. */
export function Paged<Item>({
  items,
  size,
  children,
}: {
  items: readonly Item[];
  size: number;
  children: (some: Item[]) => ComponentChildren;
}): VNode {
  const [count, setCount] = useState(size);
  return (
    <>
      {children(items.slice(0, count))}
      {items.length > count && (
        <Button act={() => setCount(count + size)}>{t(ui.showMore(items.length - count))}</Button>
      )}
    </>
  );
}

interface TableProps {
  columns: readonly (Label | string)[];
  rows: readonly (readonly ComponentChildren[])[];
  /** With `stack` among its classes, each row is a card on a phone. */
  layout?: string;
}

/** A row's first cell names it. */
export function Table({ columns, rows, layout = 'stack' }: TableProps): VNode | null {
  if (rows.length === 0) return null;
  const names = columns.map(t);
  return (
    <table class={layout}>
      <thead>
        <tr>
          {names.map((name) => (
            <th key={name} scope="col">
              {name}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map(([first, ...cells], row) => (
          <tr key={row}>
            <th scope="row">{first}</th>
            {cells.map((cell, at) => (
              <td key={at} data-zh={names[at + 1]} data-en={names[at + 1]}>
                <div>{cell || '—'}</div>
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

interface TabsProps {
  label: string;
  tabs: readonly (readonly [name: string, words: ComponentChildren])[];
  current: string;
  pathOf: (name: string) => string;
  layout?: string;
}

export function Tabs({ label, tabs, current, pathOf, layout = 'tabs' }: TabsProps): VNode {
  return (
    <nav class={layout} aria-label={label}>
      {tabs.map(([name, words]) => (
        <a key={name} href={pathOf(name)} aria-current={name === current ? 'page' : undefined}>
          {words}
        </a>
      ))}
    </nav>
  );
}
