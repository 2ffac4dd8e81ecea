import type { review as zh } from '../zh/review.ts';

export const review: Record<keyof typeof zh, string> = {};
