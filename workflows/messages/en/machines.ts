import type { machines as zh } from '../zh/machines.ts';

export const machines: Record<keyof typeof zh, string> = {};
