import type { register as zh } from '../zh/register.ts';

export const register: Record<keyof typeof zh, string> = {};
