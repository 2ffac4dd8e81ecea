import type { field as zh } from '../zh/field.ts';

export const field: Record<keyof typeof zh, string> = {
  'field.appName': 'In the field',
  'field.corrected': 'Reading {number} changed from {old} to {text}',
  'field.removed': 'Reading {number}, {old}, taken out',
  'field.enteredInError': 'Entered in error in the field',
};
