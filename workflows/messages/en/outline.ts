import type { outline as zh } from '../zh/outline.ts';

export const outline: Record<keyof typeof zh, string> = {};
