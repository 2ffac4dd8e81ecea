import type { forms as zh } from '../zh/forms.ts';

export const forms: Record<keyof typeof zh, string> = {};
