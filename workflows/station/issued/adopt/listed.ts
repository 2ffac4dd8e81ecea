import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { replaceFile } from '../../../base/disk/index.ts';
import { hasErrors } from '../../../base/messages/index.ts';
import { fold } from '../../../base/text/fold.ts';
import { type CertificateRecord, isListed } from '../../certificates/record.ts';
import { exportedRecord, type PublishedRegister } from '../../certificates/register.ts';
import { shownCertificate } from '../../published/shown.ts';
import { undone } from '../../published/steps-back.ts';
import type { Station } from '../../station.ts';

/** Lists the site's certificates from lists that the station no longer knows, or knows less of. */
export async function lackingListed(
  { certificates }: PublishedRegister,
  station: Station,
): Promise<CertificateRecord[]> {
  if (!certificates.some(isListed)) return [];
  const { dossiers, lists } = await station.check();
  // What a list with an error says is not lost, and comes back when the list is mended.
  if (hasErrors(lists.problems)) return [];
  const known = new Map(
    [...station.certificatesOf(dossiers), ...lists.certificates].map((each) => [fold(each.number), each]),
  );
  return certificates.filter(isListed).filter((shown) => {
    const own = known.get(fold(shown.number));
    return !own || (isListed(own) && undone(shownCertificate(shown), shownCertificate(own)));
  });
}

/** Keeps them as a new list, in the form of a register's export, and returns its file. */
export function keepAsList(
  records: readonly CertificateRecord[],
  { station: name, asOf, sample }: PublishedRegister,
  dataDir: string,
  { details }: Station,
): string {
  const fileAt = (count: number): string =>
    join(dataDir, 'lists', `网站所载-${asOf}${count > 1 ? `-${count}` : ''}.json`);
  let count = 1;
  while (existsSync(fileAt(count))) count += 1;
  const certificates = records.map((record) => exportedRecord(record, details));
  replaceFile(fileAt(count), `${JSON.stringify({ station: name, asOf, sample, certificates }, null, 2)}\n`);
  return fileAt(count);
}
