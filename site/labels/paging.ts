/** The page numbers to offer: the ends, and those beside this page. Null stands for a gap. */
export function pageNumbers(page: number, pages: number): (number | null)[] {
  const shown = [...new Set([1, page - 1, page, page + 1, pages])].filter((each) => each >= 1 && each <= pages);
  return shown.flatMap((each, index) => (each - (shown[index - 1] ?? 0) > 1 ? [null, each] : [each]));
}
