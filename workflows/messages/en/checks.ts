import type { checks as zh } from '../zh/checks.ts';

export const checks: Record<keyof typeof zh, string> = {};
