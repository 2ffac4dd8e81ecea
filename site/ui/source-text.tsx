import type { ComponentChildren, VNode } from 'preact';
import { useRef } from 'preact/hooks';
import { editor } from '../labels/outline-editor.ts';
import { ui } from '../labels/ui.ts';
import './source-text.css';
import { t } from './words.ts';

interface Props {
  text: string;
  onInput: (text: string) => void;
  problems: readonly { severity: string; line: number; message: string }[];
  /** It stands above the problems. */
  status: ComponentChildren;
}

const MOST_LISTED = 100;

/** Names an outline's file by its id. */
export function outlineFileOf(text: string): string {
  return `${/^id:\s*([a-z\d-]+)/m.exec(text)?.[1] ?? 'outline'}.md`;
}

/** An outline's text with its line numbers, and beside it what is wrong with it. */
export function SourceText({ text, onInput, problems, status }: Props): VNode {
  const [area, numbers] = [useRef<HTMLTextAreaElement>(null), useRef<HTMLPreElement>(null)];
  const [lines, marked] = [text.split('\n'), new Set(problems.map(({ line }) => line))];
  const goTo = (event: Event, line: number): void => {
    event.preventDefault();
    if (!area.current) return;
    const start = lines.slice(0, line - 1).reduce((total, each) => total + each.length + 1, 0);
    area.current.focus();
    area.current.setSelectionRange(start, start + (lines[line - 1]?.length ?? 0), 'backward');
    area.current.scrollTop = (line - 4) * parseFloat(getComputedStyle(area.current).lineHeight);
  };
  return (
    <div class="source-text">
      <div>
        <label for="source">{t(editor.source)}</label>
        <div class="numbered">
          <pre id="line-numbers" aria-hidden="true" ref={numbers}>
            {lines.map((_, at) => [marked.has(at + 1) ? <mark key={at}>{at + 1}</mark> : at + 1, '\n'])}
          </pre>
          <textarea
            {...{ id: 'source', wrap: 'off', spellcheck: false, autocomplete: 'off', value: text, ref: area }}
            onInput={({ currentTarget }) => onInput(currentTarget.value)}
            onScroll={({ currentTarget }) => numbers.current?.scrollTo(0, currentTarget.scrollTop)}
          />
        </div>
      </div>
      <div class="verdicts">
        <div id="status" role="status">
          {status}
        </div>
        <ul id="mistakes" class="plain problems">
          {problems.slice(0, MOST_LISTED).map(({ severity, line, message }, at) => (
            <li key={at} class={`notice ${severity}`}>
              <a href="#source" onClick={(event) => goTo(event, line)}>
                {t(ui.line(line))}
              </a>
              <p>{message}</p>
            </li>
          ))}
        </ul>
      </div>
    </div>
  );
}
