import type { evidence as zh } from '../zh/evidence.ts';

export const evidence: Record<keyof typeof zh, string> = {};
