/** Brings the certificates that are known from lists alone into the register. */
import { provinceOf } from '../../records/dossier/provinces.ts';
import { published } from '../../judge/results/paths.ts';
import type { ListedCertificate } from '../../station/lists/certificate.ts';
import { normalise } from '../../station/search/fold.ts';
import { modelsOf, splitRenamed } from '../../station/search/models.ts';
import { completeEntry, type PublicEntry } from './entry.ts';
import { certificateJson } from './exports.ts';
import { sourceList } from './lists.ts';
import type { Output, RegisterContext } from './output.ts';
import { pageAt, type ListedPage } from './pages.ts';
import { producerList } from './producers.ts';

/** Lists print a renamed firm as they do a renamed model, and each name needs its own place among the producers. */
function producerNames({
  producer,
  formerProducers,
}: ListedCertificate): Pick<PublicEntry, 'producer' | 'formerProducers'> {
  const { current, former } = splitRenamed(normalise(producer));
  if (current.length !== 1 || former.length === 0) return { producer, formerProducers };
  return { producer: current.join(''), formerProducers: [...new Set([...formerProducers, ...former])] };
}

export function listedEntry(certificate: ListedCertificate): PublicEntry {
  const { lists, issuer, url, statusAsOf, outlineName, outlineNumber, ...facts } = certificate;
  return completeEntry({
    ...facts,
    ...producerNames(certificate),
    id: '',
    outline: '',
    formerModels: [...new Set([...facts.formerModels, ...modelsOf({ ...facts, formerModels: [] }).former])],
    variant: facts.variant || null,
    province: provinceOf(facts.province) ?? provinceOf(facts.address) ?? '',
    kind: /专项|推广/.exec(facts.kind)?.[0] ?? facts.kind,
    listed: { lists, issuer, url, statusAsOf, outlineName, outlineNumber },
  });
}

/** Each gets a page and its data at the same paths as a certificate with a dossier. */
export function listedOutputs(
  certificates: readonly ListedCertificate[],
  context: RegisterContext,
): { entries: PublicEntry[]; outputs: Output[] } {
  const entries = certificates.map(listedEntry);
  const outputs = entries.flatMap((entry) => {
    const page = pageAt<ListedPage>(published.certificate(entry.number), {
      entry,
      listsWithheld: context.listsWithheld && !entry.ended,
      producerList: entry.producer && producerList(entry.producer),
      sources: (entry.listed?.lists ?? []).map((name) => ({ name, path: sourceList(name) })),
    });
    return [page, certificateJson(entry, [], [], context)];
  });
  return { entries, outputs };
}
