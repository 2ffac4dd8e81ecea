import type { ComponentChildren, VNode } from 'preact';
import type { Address } from '../../../workflows/entry/field/notebook.ts';
import type { FieldProblem, Progress } from '../../../workflows/entry/field/progress.ts';
import type { Finding } from '../../../workflows/judge/results/index.ts';
import { said } from '../../ui/text.ts';
import { OutcomeTag } from '../findings.tsx';

interface ChipProps {
  isPressed: boolean;
  act: () => void;
  kind?: string;
  disabled?: boolean;
  children: ComponentChildren;
}

export function Chip({ isPressed, act, kind = '', ...others }: ChipProps): VNode {
  return <button type="button" class={`chip ${kind}`} aria-pressed={isPressed} onClick={act} {...others} />;
}

export function FindingLine({
  finding,
  isNamed = true,
  shown,
}: {
  finding: Finding;
  isNamed?: boolean;
  shown?: string;
}): VNode {
  const { item, kind, requirement, observed, outcome, notes } = finding;
  const isJudged = kind !== 'figure';
  return (
    <div class="finding">
      <div>
        {isNamed && <b>{said(item)}</b>} <span>{shown ?? said(observed)}</span>{' '}
        {isJudged && <OutcomeTag outcome={outcome} />}{' '}
        {isJudged && requirement !== '/' && <small>{said(requirement)}</small>}
      </div>
      {notes.map((note) => (
        <small class="note">{said(note)}</small>
      ))}
    </div>
  );
}

export function problemsAt({ problems }: Progress, { table, row }: Address): FieldProblem[] {
  return problems.filter(({ address }) => address?.table === table && address.row === row);
}

export function problemLine({ severity, message }: FieldProblem): VNode {
  return <p class={`notice ${severity}`}>{said(message)}</p>;
}

/** A line of a list, which leads to its own screen. */
export function Item({
  href,
  name,
  note,
  isCurrent,
  children,
}: {
  href: string;
  name: string;
  note?: string;
  isCurrent?: boolean;
  children?: ComponentChildren;
}): VNode {
  return (
    <li>
      <a href={href} aria-current={isCurrent || undefined}>
        <span>
          <b>{name}</b>
          <small>{note}</small>
        </span>
        <span>{children}</span>
      </a>
    </li>
  );
}
