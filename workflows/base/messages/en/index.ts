import { authoring } from './authoring.ts';
import { backup } from './backup.ts';
import { checks } from './checks.ts';
import { cli } from './cli.ts';
import { desk } from './desk.ts';
import { documents } from './documents.ts';
import { dossier } from './dossier.ts';
import { forms } from './forms.ts';
import { history } from './history.ts';
import { hosting } from './hosting.ts';
import { issued } from './issued.ts';
import { ledger } from './ledger.ts';
import { lists } from './lists.ts';
import { machines } from './machines.ts';
import { office } from './office.ts';
import { outline } from './outline.ts';
import { publish } from './publish.ts';
import { shared } from './shared.ts';
import { tables } from './tables.ts';
import { terms } from './terms.ts';

export const en = {
  ...authoring,
  ...backup,
  ...checks,
  ...cli,
  ...desk,
  ...documents,
  ...dossier,
  ...forms,
  ...history,
  ...hosting,
  ...issued,
  ...ledger,
  ...lists,
  ...machines,
  ...office,
  ...outline,
  ...publish,
  ...shared,
  ...tables,
  ...terms,
} as const;
