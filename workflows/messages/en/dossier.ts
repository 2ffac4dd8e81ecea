import type { dossier as zh } from '../zh/dossier.ts';

export const dossier: Record<keyof typeof zh, string> = {};
