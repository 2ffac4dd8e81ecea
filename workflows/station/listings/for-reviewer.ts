// One page for whoever reviews or approves a report, with what needs a look.

import { Refusal, say, type Text } from '../../base/messages/index.ts';
import { bindingOf, withoutBinding } from '../../judge/machines/review.ts';
import { needsAttention } from '../../judge/results/index.ts';
import type { Dossier } from '../../records/dossier/index.ts';
import { TABLES, textUnder } from '../../records/tables/index.ts';
import { compareDossier } from '../diff/dossier.ts';
import type { DossierFolder } from '../files/folder.ts';
import { tablesAt } from '../git/amendment.ts';
import { ObjectStore } from '../git/objects.ts';
import { findRepository } from '../git/repository.ts';
import type { JudgedDossier } from '../issued/judge.ts';
import type { DossierJudge } from '../judge.ts';
import { closePasses } from '../review/margins.ts';
import { pastVersions } from '../verify/versions.ts';
import type { Listing, Part } from './listing.ts';

const returnsIn = ({ log }: Dossier): number => log.filter(({ event }) => event === '退回').length;
const columns = (
  ...names: ('stage' | 'item' | 'requirement' | 'observed' | 'what' | 'place' | 'why' | 'before' | 'after')[]
): Text[] => names.map((name) => say(`office.column.${name}`));

/** Gives the dossier as the first commit with its last 退回 had it, or null if the history has none. */
async function whenReturned(station: DossierJudge, folder: DossierFolder, now: Dossier): Promise<JudgedDossier | null> {
  const repository = await findRepository(station.setup.dataDir ?? folder.dir);
  if (!repository) return null;
  const store = new ObjectStore(repository.root);
  try {
    let source;
    for (const { commit } of await pastVersions(repository, folder.id)) {
      const earlier = { id: folder.id, files: await tablesAt(store, commit, () => true) };
      const { dossier } = await station.read(folder, earlier);
      if (dossier.tables.log && returnsIn(dossier) < returnsIn(now)) break;
      source = earlier;
    }
    return source ? await station.judge(folder, { source, trail: true }) : null;
  } finally {
    store.close();
  }
}

async function sinceReturn(station: DossierJudge, folder: DossierFolder, judged: JudgedDossier): Promise<Part[]> {
  const returned = judged.appraisal.timeline.findLast(({ event }) => event === '退回');
  if (!returned) return [];
  const then = await whenReturned(station, folder, judged.dossier).catch((error: unknown) =>
    error instanceof Refusal ? null : Promise.reject(error),
  );
  const diff = then && compareDossier(then, judged, { introduced: [], resolved: [] });
  const changes = [...(diff?.records ?? []).filter(({ topic }) => topic !== 'log'), ...(diff?.results ?? [])];
  const rows = changes.map(({ subject, before, after }) =>
    [subject, before, after].map((part) => say('observed.list', { items: [part ?? ''].flat() })),
  );
  const title = say('office.review.since', { date: returned.date, by: returned.by, reason: withoutBinding(returned) });
  return [
    {
      title,
      columns: columns('what', 'before', 'after'),
      rows: then ? rows : [[say('office.review.noHistory'), '', '']],
    },
  ];
}

function voidRows({ appraisal, dossier }: JudgedDossier): Part['rows'] {
  return appraisal.trail.voidRows.flatMap(({ table, item, reason, cells }) =>
    [...new Set(cells.map(({ line }) => line))].map((line) => {
      const [own, { chinese }] = [dossier.tables[table], TABLES[table]];
      const row = table !== 'innovation' && own?.rows.find((each) => each.line === line);
      return [`${chinese}:${line}`, item, (own && row && textUnder(own, row, '作废')) || reason];
    }),
  );
}

export async function forReviewer(station: DossierJudge, folder: DossierFolder): Promise<Listing> {
  const judged = await station.judge(folder, { trail: true });
  const { appraisal, dossier } = judged;
  const { id, product, verdict, stages, covered, asOf } = appraisal;
  const groups = [
    ...stages.map(({ stage, findings }) => ({ name: say(`stage.${stage}`), findings })),
    ...covered.map(({ model, findings }) => ({ name: model, findings })),
  ];
  const misses = groups.flatMap(({ name, findings }) =>
    findings.filter(needsAttention).map(({ item, requirement, observed }) => [name, item, requirement, observed ?? '']),
  );
  const problems = (await station.problemsOf(judged)).map(({ file, sheet, line, message }) => [
    `${sheet ?? file}:${line}`,
    message,
  ]);
  return {
    title: say('office.review.title', {
      id,
      model: product.model,
      verdict: say(verdict ? `verdict.${verdict}` : 'issued.noVerdict'),
    }),
    notes: verdict ? [say('office.review.binding', { binding: bindingOf(dossier, asOf) })] : [],
    parts: [
      ...(await sinceReturn(station, folder, judged)),
      {
        title: say('office.review.misses'),
        columns: columns('stage', 'item', 'requirement', 'observed'),
        rows: misses,
      },
      {
        title: say('office.review.close'),
        columns: columns('what'),
        rows: closePasses(appraisal).map(({ text }) => [text]),
      },
      { title: say('office.review.void'), columns: columns('place', 'item', 'why'), rows: voidRows(judged) },
      { title: say('office.review.problems'), columns: columns('place', 'what'), rows: problems },
    ],
  };
}
