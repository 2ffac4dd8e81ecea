/** From this many files, a site is worth a spare and another thread. */
export const MANY_FILES = 4000;

/** The entries of some 2,000 certificates, whose index takes longer than a thread does to start. */
export const LARGE_INDEX_BYTES = 1_000_000;
