import type { documents as zh } from '../zh/documents.ts';

export const documents: Record<keyof typeof zh, string> = {};
