import type { history as zh } from '../zh/history.ts';

export const history: Record<keyof typeof zh, string> = {};
