import type { Step } from '../../../workflows/findings/appraisal.ts';
import { say, type Text } from '../../../workflows/messages/message.ts';
import { render } from '../../../workflows/messages/render.ts';
import { process } from '../../labels/audit.ts';
import { label } from '../../labels/label.ts';
import { cellLink } from './cells.ts';
import { termFor } from './chart.ts';
import { markup, tag, type Markup, type Part } from './markup.ts';

export function supersededAnchor({ cell }: Step): string {
  return `superseded-${cell.line}`;
}

export function pathInWords(path: readonly string[]): Part {
  const names: Text[] = path.map((state) => termFor('state', state));
  const inWords = (lang: 'zh' | 'en'): string => names.map((name) => render(name, lang)).join(' → ');
  return label(process.path.zh + inWords('zh'), process.path.en + inWords('en'));
}

/** Who did what and when, and the guard that let it through. */
export function stepItem(step: Step, effect?: Part): Markup {
  const { date, event, by, note, cell, from, to, guard, outcome, superseded } = step;
  const tags = [
    outcome && markup` ${tag(outcome, say(`outcome.${outcome}`))}`,
    superseded && markup` <a href="#${supersededAnchor(step)}">${process.superseded}</a>`,
  ];
  const decided = [
    guard && markup`${termFor('guard', guard)} <code>${guard}</code> `,
    from !== to && markup`→ ${termFor('state', to)}`,
  ];
  return markup`<li><time>${date}</time><div>${cellLink(cell, say(`event.${event}`))} ${by}${tags}${note && markup`<p>${note}</p>`}${effect && markup`<p>${effect}</p>`}<small>${decided}</small></div></li>`;
}
