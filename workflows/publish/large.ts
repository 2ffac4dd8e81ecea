/** From this many files, a site is worth a spare and another thread. */
export const MANY_FILES = 4000;

/** The index of so many certificates takes longer than a thread does to start. */
export const MANY_CERTIFICATES = 2000;
