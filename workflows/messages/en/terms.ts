import type { terms as zh } from '../zh/terms.ts';

export const terms: Record<keyof typeof zh, string> = {};
