import { checks } from './checks.ts';
import { cli } from './cli.ts';
import { documents } from './documents.ts';
import { dossier } from './dossier.ts';
import { forms } from './forms.ts';
import { history } from './history.ts';
import { machines } from './machines.ts';
import { outline } from './outline.ts';
import { publish } from './publish.ts';
import { register } from './register.ts';
import { review } from './review.ts';
import { tables } from './tables.ts';
import { terms } from './terms.ts';

export const en = {
  ...checks,
  ...cli,
  ...documents,
  ...dossier,
  ...forms,
  ...history,
  ...machines,
  ...outline,
  ...publish,
  ...register,
  ...review,
  ...tables,
  ...terms,
} as const;
