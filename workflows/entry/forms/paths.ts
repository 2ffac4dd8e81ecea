import { pathSegment, published } from '../../judge/results/index.ts';

/** Gives the path, from the site's root, at which a blank workbook is offered. */
export function blankWorkbookPath(outlineId: string, variant: string | null): string {
  return `${published.outline(outlineId)}${pathSegment(blankWorkbookName(outlineId, variant))}`;
}

export function blankWorkbookName(outlineId: string, variant: string | null): string {
  return `${variant === null ? outlineId : `${outlineId}-${variant}`}.xlsx`;
}
