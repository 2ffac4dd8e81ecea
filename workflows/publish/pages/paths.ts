import { pathSegment, published } from '../../judge/results/index.ts';

/** Folders of lists, from the site's root. A producer's is in `producers.ts`, as it takes Node to work out. */
export const lists = {
  outline: (id: string): string => `lists/outline/${pathSegment(id)}/`,
  year: (year: string): string => `lists/year/${year}/`,
};

export function pageFolder(folder: string, page: number): string {
  return page === 1 ? folder : `${folder}${page}/`;
}

export function certificateDataPath(number: string): string {
  return `${published.certificate(number)}certificate.json`;
}
