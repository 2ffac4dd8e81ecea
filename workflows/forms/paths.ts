import { pathSegment, published } from '../findings/paths.ts';

/** Where the site offers a blank workbook, relative to its root. */
export function blankWorkbookPath(outlineId: string, variant: string | null): string {
  return `${published.outline(outlineId)}${pathSegment(blankWorkbookName(outlineId, variant))}`;
}

export function blankWorkbookName(outlineId: string, variant: string | null): string {
  return `${variant === null ? outlineId : `${outlineId}-${variant}`}.xlsx`;
}
