import { type PDFContext, PDFHexString, PDFString } from 'pdf-lib';
import type { Day } from '../../calendar/day.ts';
import { type Identity, identityMark } from '../identity.ts';
import { type Entries, objectOf } from './objects.ts';

export interface Metadata {
  title: string;
  author: string;
  /** A day from the records, never the clock's. */
  date: Day | null;
  identity: Identity;
}

/** Sets the file's information and id, and gives the catalogue's entries. */
export function addMetadata(context: PDFContext, { title, author, date, identity }: Metadata): Entries {
  const mark = PDFString.of(identityMark(identity));
  const made = date ? PDFString.of(`D:${date.replaceAll('-', '')}120000+08'00'`) : undefined;
  context.trailerInfo.Info = context.register(
    objectOf({
      Title: PDFHexString.fromText(title),
      Author: PDFHexString.fromText(author),
      Creator: PDFHexString.fromText(`nongjian ${identity.version}`),
      Producer: PDFString.of('pdf-lib'),
      CreationDate: made,
      NongjianIdentity: mark,
    }),
  );
  const id = PDFHexString.of(identity.digest.slice(0, 32));
  context.trailerInfo.ID = objectOf([id, id]);
  return {
    Lang: PDFString.of('zh-CN'),
    ViewerPreferences: { DisplayDocTitle: true },
    // A second copy, so that damage to either leaves the file known.
    PieceInfo: { Nongjian: { LastModified: made, Private: mark } },
  };
}
