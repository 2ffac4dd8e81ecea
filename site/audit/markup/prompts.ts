import { published } from '../../../workflows/findings/paths.ts';
import type { OverviewRow } from '../../../workflows/review/overview.ts';
import type { Prompt } from '../../../workflows/review/prompt.ts';
import { promptNames } from '../../labels/audit.ts';
import { markup, type Markup, type Part } from './markup.ts';

export function appraisalUrl(root: string, id: string): string {
  return root + encodeURI(published.appraisal(id));
}

/** `page` is the way to the appraisal that the prompts are about. */
export function promptList(prompts: readonly Prompt[], root: string, page = ''): Part {
  const items = prompts.map(({ kind, text, href, others = [] }) => {
    const links = others.map(
      (other) => markup` <a href="${appraisalUrl(root, other.id)}${other.href}">${other.id}</a>`,
    );
    return markup`<li><a href="${page}${href}">${promptNames[kind]}</a> ${text}${links}</li>`;
  });
  return items.length > 0 && markup`<ul class="prompts">${items}</ul>`;
}

/** `status` gives what stands after a row's link. */
export function dossierList(rows: readonly OverviewRow[], root: string, status?: (row: OverviewRow) => Part): Markup {
  const items = rows.map((row) => {
    const { id, model, product, producer, updated, prompts } = row;
    const page = appraisalUrl(root, id);
    return markup`<li><div><a href="${page}">${id}</a> ${status?.(row)} <time>${updated}</time></div><div>${model} ${product} <small>${producer}</small>${promptList(prompts, root, page)}</div></li>`;
  });
  return markup`<ul class="dossiers">${items}</ul>`;
}
