import { FACETS } from '../../../workflows/station/search/keys.ts';
import type { Query } from '../../../workflows/station/search/search.ts';
import { STATUSES } from '../../labels/status.ts';

export const FILTERS = ['status', ...FACETS] as const;

export function queryOf(parameters: URLSearchParams): Query {
  return {
    text: parameters.get('q') ?? '',
    status: STATUSES.find((status) => status === parameters.get('status')),
    page: Number.parseInt(parameters.get('page') ?? '', 10) || 1,
    ...Object.fromEntries(FACETS.map((facet) => [facet, parameters.get(facet) ?? ''])),
  };
}

export function addressOf(query: Query): string {
  const page = (query.page ?? 1) > 1 ? String(query.page) : '';
  const pairs = [['q', query.text], ...FILTERS.map((name) => [name, query[name] ?? '']), ['page', page]];
  const parameters = new URLSearchParams(pairs.filter(([, value]) => value)).toString();
  return parameters ? `?${parameters}` : './';
}

export function isFiltered(query: Query): boolean {
  return FILTERS.some((name) => query[name]);
}
