import type { StageOutcome } from '../../../workflows/findings/appraisal.ts';
import type { Finding, FindingKind } from '../../../workflows/findings/finding.ts';
import type { Derivation, DerivationStep } from '../../../workflows/findings/trail.ts';
import { say, type Text } from '../../../workflows/messages/message.ts';
import { findingAnchor } from '../../../workflows/review/anchors.ts';
import { findings as words } from '../../labels/audit.ts';
import { cellLinks, readingList } from './cells.ts';
import { joined, markup, tag, type Markup, type Part } from './markup.ts';
import { gauge, scatter } from './plot.ts';

type Placed = { finding: Finding; id: string };

function isWanting({ outcome }: Finding): boolean {
  return outcome === 'fail' || outcome === 'incomplete';
}

export function outcomeTag({ kind, outcome }: Finding): Markup {
  return kind === 'figure' && outcome === 'pass' ? tag('', words.reported) : tag(outcome, say(`outcome.${outcome}`));
}

export function workingSteps(steps: readonly DerivationStep[]): Markup {
  const lines = steps.map(({ name, clause, formula, substituted, result }) => {
    const sides = [...new Set([formula, substituted, result])].map((side) => markup`<code>= ${side}</code>`);
    return markup`<li><b>${name}</b> <small>${clause}</small>${sides}</li>`;
  });
  return markup`<ol class="working">${[...new Set(lines.map(({ html }) => html))].map((html) => ({ html }))}</ol>`;
}

function working({ steps, inputs }: Derivation): Markup {
  return markup`<details><summary>${words.working}</summary>${workingSteps(steps)}${readingList(inputs)}</details>`;
}

/** A figure that is one record as it stands has nothing to work out. */
function isWorkedOut({ steps, inputs }: Derivation): boolean {
  return steps.length > 1 || inputs.length > 1 || steps[0]?.formula !== inputs[0]?.name;
}

function remarks({ notes, source }: Finding): Part {
  return [
    notes.map((note) => markup`<p>${note}</p>`),
    source && markup`<p>${words.source} ${source.issuer} (${source.category}) ${source.number}</p>`,
  ];
}

/** The way to the records and interpretations behind it. */
function grounds({ interpretations, figure, cells }: Finding): Part {
  const derivation = figure?.derivation && isWorkedOut(figure.derivation) && figure.derivation;
  const links = [
    ...(derivation ? [] : cellLinks(cells)),
    ...interpretations.map((id) => markup`<a href="#interpretation-${id}">${words.interpretation(id)}</a>`),
  ];
  return [
    links.length > 0 && markup`<small class="links">${joined(links, ' ')}</small>`,
    derivation && working(derivation),
  ];
}

function card({ finding, id }: Placed): Markup {
  const { kind, item, clause, observed, requirement, outcome, figure } = finding;
  const judged = kind === 'indicator';
  const plot = figure?.derivation?.plot;
  const limit = judged && markup` <span>${words.required} ${requirement}</span>`;
  const drawings = judged && [figure && gauge(figure), plot && scatter(plot)];
  return markup`<section class="indicator ${outcome}" id="${id}"><h4>${item} <small>${clause}</small></h4>${outcomeTag(finding)}<p class="value"><strong>${observed ?? words.noValue}</strong>${limit}</p>${remarks(finding)}${drawings}${grounds(finding)}</section>`;
}

function row({ finding, id }: Placed): Markup {
  const { item, clause, requirement, observed } = finding;
  return markup`<tr id="${id}"><th>${item} <small>${clause}</small><td>${requirement}<td><div>${observed ?? '—'} ${remarks(finding)}${grounds(finding)}</div><td>${outcomeTag(finding)}`;
}

const HEAD = [words.item, words.required, words.found, words.outcome].map((name) => markup`<th>${name}</th>`);

function table(rows: readonly Placed[]): Part {
  return (
    rows.length > 0 &&
    markup`<table class="findings"><thead><tr>${HEAD}</tr></thead><tbody>${rows.map(row)}</tbody></table>`
  );
}

const CARDS: readonly FindingKind[] = ['indicator', 'figure'];
const hasCard = ({ kind, outcome }: Finding): boolean => CARDS.includes(kind) && outcome !== 'not-applicable';

/** What is wrong and the indicators are in view. Checks that passed are one click away. */
export function findingList(section: string, findings: readonly Finding[]): Part {
  const placed = findings.map((finding, index) => ({ finding, id: findingAnchor(section, index) }));
  const cards = CARDS.flatMap((kind) => placed.filter(({ finding }) => finding.kind === kind && hasCard(finding)));
  const wanting = placed.filter(({ finding }) => !hasCard(finding) && isWanting(finding));
  const rest = placed.filter(({ finding }) => !hasCard(finding) && !isWanting(finding));
  const summary = rest.length < placed.length ? words.others(rest.length) : words.all(rest.length);
  return [
    table(wanting),
    cards.length > 0 && markup`<div class="indicators">${cards.map(card)}</div>`,
    rest.length > 0 && markup`<details><summary>${summary}</summary>${table(rest)}</details>`,
  ];
}

interface Heading {
  id: string;
  title: Text;
  outcome: StageOutcome;
  date?: string | null;
  by?: string | null;
}

export function findingSection({ id, title, outcome, date, by }: Heading, content: Part): Markup {
  const signed = date && markup` <small><time>${date}</time> ${by}</small>`;
  return markup`<section class="stage" id="${id}"><h3>${title} ${tag(outcome, say(`outcome.${outcome}`))}${signed}</h3>${content}</section>`;
}
