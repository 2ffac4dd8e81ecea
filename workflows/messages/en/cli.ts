import type { cli as zh } from '../zh/cli.ts';

export const cli: Record<keyof typeof zh, string> = {};
