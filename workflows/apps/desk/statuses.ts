/** The page acts on these two: it merges the person's edits after the first, and asks them after the second. */
export const [CHANGED_MEANWHILE, NEEDS_CONFIRMATION] = [409, 428];
