import type { publish as zh } from '../zh/publish.ts';

export const publish: Record<keyof typeof zh, string> = {};
